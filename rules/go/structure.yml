id: import
language: Go
rule: { matches: import }
metadata: { signal: import }
invalid: ['import sys "os"']
valid: ['var os = "os"']
---
id: function
language: Go
rule:
  any: [{ kind: function_declaration }, { kind: method_declaration }]
  has: { field: name, pattern: $NAME }
metadata: { signal: function }
invalid: ["func run() {}", "func (s *Server) Run() {}"]
valid: ["type Run struct{}"]
---
id: main
language: Go
rule: { kind: function_declaration, has: { field: name, regex: ^main$ } }
metadata: { signal: main }
invalid: ["func main() {}"]
valid: ["func (t Task) main() {}"]
---
id: unclosed
language: Go
rule:
  any:
    - { kind: parameter_list, regex: "[^)]$" }
    - { kind: block, regex: "[^}]$" }
metadata: { signal: unclosed }
invalid: ["func f() {\n\tg()\n"]
valid: ["func f() {}"]
