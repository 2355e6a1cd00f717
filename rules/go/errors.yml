id: exit
language: Go
rule: { matches: call }
constraints: { PATH: { regex: '^(os|syscall)\.Exit$' } }
metadata: { signal: exit }
invalid: ["func f() { os.Exit(1) }", "import sys \"os\"\nfunc f() { sys.Exit(1) }"]
valid: ["func f() { screen.Exit() }"]
---
id: fatal
language: Go
rule: { matches: call }
constraints: { PATH: { regex: '^(log|.*/(logrus|klog|glog|zerolog/log|charmbracelet/log|apex/log))\.Fatal(f|ln)?$|/cobra\.CheckErr$' } }
metadata: { signal: exit, traits: { no-code: true } }
invalid: ['func f() { log.Fatalf("cannot open %s", path) }']
valid: ['func f() { t.Fatal(err); errors.Fatal("no") }']
---
id: exit-code
language: Go
rule: { matches: call }
constraints: { PATH: { regex: '/(urfave|codegangsta)/cli\.(Exit|NewExitError)$' } }
metadata: { signal: exit-code, framework: urfave }
invalid: ["import \"github.com/urfave/cli/v2\"\nfunc f() error { return cli.Exit(\"no\", 3) }"]
valid: ['func f() error { return errors.New("no") }']
---
id: returned-code
language: Go
rule: { kind: int_literal, regex: '^([2-9]|[1-9][0-9]+)$', inside: { kind: expression_list, inside: { kind: return_statement } } }
metadata: { signal: returned-code }
invalid: ["func run() int { return 2 }"]
valid: ["func run() int { return 1 }"]
---
id: error-type
language: Go
rule:
  kind: method_declaration
  all:
    - has: { field: name, regex: ^Error$ }
    - has: { field: result, regex: ^string$ }
    - has: { field: receiver, has: { kind: type_identifier, pattern: $NAME, stopBy: end } }
metadata: { signal: error-type }
invalid: ['func (e *NotFound) Error() string { return "no" }']
valid: ["func (l Log) Error(text string) {}"]
---
id: error-value
language: Go
rule:
  kind: var_spec
  all:
    - has: { field: name, regex: '^[eE]rr[A-Z]|Err(or)?$', pattern: $NAME }
    - has: { field: value, regex: '^(\w*errors\.\w+|fmt\.Errorf)\(' }
  not: { inside: { kind: block, stopBy: end } }
metadata: { signal: error-type, traits: { sentinel: true } }
invalid: ['var ErrNotFound = errors.New("not found")']
valid: ['func f() { var errNo = errors.New("no") }']
---
id: rejection
language: Go
rule:
  any:
    - kind: default_case
      follows: { kind: expression_case, has: { field: value, regex: '^"' }, stopBy: end }
    - kind: block
      inside:
        kind: if_statement
        field: consequence
        any:
          - has: { field: condition, regex: '^![\w.]*[cC]ontains\((\[\]string|\w*([vV]alid|[aA]llowed|[sS]upported)|\w+s,)|^!\w*([vV]alid|[aA]llowed|[sS]upported)\w*\[|^[\w.*]+ != "[^"]+" && [\w.*]+ != "[^"]+"' }
          - has: { field: initializer, regex: '^_, ok := \w*([vV]alid|[aA]llowed|[sS]upported)\w*\[' }
  pattern: $VALUE
  regex: '^[^"]*(Errorf|New|Fatal|Fprint|Exit)[^"]*"'
  not: { regex: 'strconv\.|err != nil' }
metadata: { signal: rejection }
invalid:
  - "func f() error {\n\tswitch format {\n\tcase \"json\":\n\tdefault:\n\t\treturn fmt.Errorf(\"unknown format %q\", format)\n\t}\n}"
  - "func f() error {\n\tif !validFormats[format] {\n\t\treturn errors.New(\"unknown format\")\n\t}\n}"
valid: ["func f() error {\n\tswitch size {\n\tcase 1:\n\tdefault:\n\t\treturn errors.New(\"invalid size\")\n\t}\n}"]
