id: call
language: TypeScript
rule:
  any:
    - kind: call_expression
      all: [{ has: { field: function, pattern: $PATH } }, { has: { field: arguments, pattern: $ARGS } }]
    - kind: new_expression
      all: [{ has: { field: constructor, pattern: $PATH } }, { has: { field: arguments, pattern: $ARGS } }]
---
id: import
language: TypeScript
rule:
  any:
    - { kind: import_statement, pattern: $PATH }
    - { kind: call_expression, has: { field: function, any: [{ kind: import }, { kind: identifier, regex: ^require$ }] }, pattern: $PATH }
---
id: reference
language: TypeScript
rule:
  any: [{ matches: import }, { matches: call }]
---
id: text
language: TypeScript
rule:
  any: [{ kind: string }, { kind: template_string }]
---
id: statement
language: TypeScript
rule:
  any: [{ kind: expression_statement }, { kind: variable_declarator }, { kind: return_statement }, { kind: statement_block }]
---
id: in-yargs-builder
language: TypeScript
rule:
  any:
    - regex: '\bglobal:\s*false[^)]*\)$'
    - inside: { stopBy: end, kind: arguments, follows: { regex: '\.command$' } }
    - inside: { stopBy: end, any: [{ kind: pair }, { kind: variable_declarator }, { kind: method_definition }, { kind: function_declaration }, { kind: assignment_expression }], regex: '^(function |exports\.)?builder\b' }
