id: call
language: Rust
rule:
  any:
    - kind: call_expression
      all:
        - has:
            field: function
            any: [{ kind: generic_function, has: { field: function, pattern: $PATH } }, { pattern: $PATH }]
        - has: { field: arguments, pattern: $ARGS }
    # A macro's arguments are bare tokens, in which a call is a name and then a parenthesis.
    - { kind: token_tree, regex: '^\(', pattern: $ARGS, follows: { kind: identifier, pattern: $PATH } }
---
id: macro
language: Rust
rule:
  any:
    - kind: macro_invocation
      all: [{ has: { field: macro, pattern: $PATH } }, { has: { kind: token_tree, pattern: $ARGS } }]
    - { kind: token_tree, pattern: $ARGS, follows: { regex: "^!$", follows: { kind: identifier, pattern: $PATH } } }
---
id: import
language: Rust
rule:
  any:
    - { kind: use_declaration, pattern: $PATH }
    - { kind: extern_crate_declaration, pattern: $PATH }
    - { kind: mod_item, regex: ";$", pattern: $PATH }
---
id: reference
language: Rust
rule:
  any: [{ matches: import }, { matches: call }, { matches: macro }]
---
id: function
language: Rust
rule: { kind: function_item, has: { field: name, pattern: $NAME } }
---
id: past-attributes
language: Rust
rule:
  not: { any: [{ kind: attribute_item }, { kind: line_comment }, { kind: block_comment }] }
---
id: statement
language: Rust
rule:
  any:
    - kind: expression_statement
    - kind: let_declaration
    - kind: const_item
    - kind: static_item
    - kind: attribute_item
    - kind: block
