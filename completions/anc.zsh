#compdef anc
# zsh completion for anc, printed by `anc completions zsh`.
_anc() {
  local command=anc slot='' word result=1
  local -a candidates
  for word in "${(@)words[2,CURRENT-1]}"; do
    if [[ -n $slot ]]; then slot=''; continue; fi
    case $word in
      --output|--color|--timeout|--repo|--command|--run|--bin|--audit-profile|--probe|--config|--sandbox|--exercise|--max-runs|--skip-commands|--jobs|--pass-env|--principle|--only|--spec|--fail-on|--min-score|--baseline|--snapshot|--report|--badge|--badge-base-url|--framework|--answer|--after|--env|--port|--start|--out|--ci|--anc-source|--shard|--title|--against|--json-out) slot=$word; continue ;;
    esac
    case "$command $word" in
      'anc check') command='anc check' ;;
      'anc audit') command='anc check' ;;
      'anc plan') command='anc plan' ;;
      'anc replay') command='anc replay' ;;
      'anc try') command='anc try' ;;
      'anc snapshot') command='anc snapshot' ;;
      'anc compat') command='anc compat' ;;
      'anc init') command='anc init' ;;
      'anc explain') command='anc explain' ;;
      'anc inspect') command='anc inspect' ;;
      'anc diff') command='anc diff' ;;
      'anc badge') command='anc badge' ;;
      'anc batch') command='anc batch' ;;
      'anc site') command='anc site' ;;
      'anc skill') command='anc skill' ;;
      'anc examples') command='anc examples' ;;
      'anc schema') command='anc schema' ;;
      'anc emit') command='anc emit' ;;
      'anc generate') command='anc emit' ;;
      'anc completions') command='anc completions' ;;
      'anc skill install') command='anc skill install' ;;
      'anc skill update') command='anc skill update' ;;
      'anc skill lint') command='anc skill lint' ;;
      'anc skill generate') command='anc skill generate' ;;
      'anc emit schema') command='anc emit schema' ;;
      'anc emit coverage-matrix') command='anc emit coverage-matrix' ;;
    esac
  done
  if [[ -z $slot && $PREFIX == --*=* ]]; then
    slot=${PREFIX%%=*}
    compset -P 1 '*='
  elif [[ -z $slot && $PREFIX == -* ]]; then
    slot=-
  fi

  case "$command:$slot" in
    'anc:') candidates=('check:Check a project or a program, and print its scorecard' 'audit:Check a project or a program, and print its scorecard' 'plan:Print the fixes for a scorecard, best first' 'replay:Run a scorecard'"'"'s findings again, to see which are gone' 'try:Run the program once against the stand-in server, and show its requests' 'snapshot:Record a program'"'"'s interface, to hold later releases against' 'compat:Find the breaking changes between two releases' 'init:Write a project'"'"'s .anc.toml, baseline, snapshot and CI job' 'explain:Explain a check: its rule, its reason and its fix' 'inspect:Print a program'"'"'s commands and flags, as anc reads them' 'diff:Show what changed between two scorecards' 'badge:Draw the SVG badge for a scorecard' 'batch:Check every tool of a registry, and write a scorecard for each' 'site:Write a static leaderboard, with a page and a badge for each tool' 'skill:Install anc'"'"'s agent skill, or generate and lint your tool'"'"'s' 'examples:Print worked invocations, for people and for agents' 'schema:Print the JSON Schema of a scorecard, a snapshot or a config file' 'emit:Print the scorecard schema or the coverage matrix' 'generate:Print the scorecard schema or the coverage matrix' 'completions:Print a shell completion script'); _files && result=0 ;;
    'anc:-') candidates=('--output:output format' '--json:print JSON; short for --output json' '--jsonl:print JSON Lines; short for --output jsonl' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe' '--examples:print worked invocations, as the examples command does' '-V:print the version' '--version:print the version' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '--binary:only run the program: behavioral checks' '--source:only read the project, and run nothing of it' '--principle:only the checks of this principle' '--only:only these checks, and the runs that they need; separate with commas' '--spec:the edition of the spec to judge by' '--include-tests:analyse test code too' '--fail-on:the mildest finding that makes the exit code non-zero; bug gates on bugs alone' '--min-score:exit 2 below this score; the only gate unless --fail-on is given' '--baseline:gate only on checks that got worse than in this scorecard; - reads stdin' '--snapshot:exit 2 on a breaking change against this snapshot; - reads stdin' '--report:also write the report in that format to a file; repeatable' '--raw:print only each check'"'"'s id, a tab and its status' '--badge:also write the SVG badge, and its scorecard beside it as .json' '--dry-run:say what would be written, and write nothing' '--badge-base-url:where badges and scorecards are hosted') ;;
    'anc:--output') candidates=(text json jsonl sarif markdown github) ;;
    'anc:--color') candidates=(auto always never) ;;
    'anc:--repo') _files -/ && result=0 ;;
    'anc:--command') _command_names -e && result=0 ;;
    'anc:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc:--config') _files && result=0 ;;
    'anc:--sandbox') candidates=(auto require off) ;;
    'anc:--exercise') candidates=(auto reads off) ;;
    'anc:--pass-env') _parameters && result=0 ;;
    'anc:--principle') candidates=(1 2 3 4 5 6 7 8) ;;
    'anc:--only') candidates=(p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-secret-not-shown p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-help-is-true p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-server-errors p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch) ;;
    'anc:--spec') candidates=(0.4 0.7) ;;
    'anc:--fail-on') candidates=(advice warn fail bug never) ;;
    'anc:--baseline') _files && result=0 ;;
    'anc:--snapshot') _files && result=0 ;;
    'anc:--badge') _files && result=0 ;;
    'anc check:') _files && result=0 ;;
    'anc check:-') candidates=('--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '--binary:only run the program: behavioral checks' '--source:only read the project, and run nothing of it' '--principle:only the checks of this principle' '--only:only these checks, and the runs that they need; separate with commas' '--spec:the edition of the spec to judge by' '--include-tests:analyse test code too' '--fail-on:the mildest finding that makes the exit code non-zero; bug gates on bugs alone' '--min-score:exit 2 below this score; the only gate unless --fail-on is given' '--baseline:gate only on checks that got worse than in this scorecard; - reads stdin' '--snapshot:exit 2 on a breaking change against this snapshot; - reads stdin' '--report:also write the report in that format to a file; repeatable' '--raw:print only each check'"'"'s id, a tab and its status' '--badge:also write the SVG badge, and its scorecard beside it as .json' '--dry-run:say what would be written, and write nothing' '--badge-base-url:where badges and scorecards are hosted' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '--jsonl:print JSON Lines; short for --output jsonl' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc check:--repo') _files -/ && result=0 ;;
    'anc check:--command') _command_names -e && result=0 ;;
    'anc check:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc check:--config') _files && result=0 ;;
    'anc check:--sandbox') candidates=(auto require off) ;;
    'anc check:--exercise') candidates=(auto reads off) ;;
    'anc check:--pass-env') _parameters && result=0 ;;
    'anc check:--principle') candidates=(1 2 3 4 5 6 7 8) ;;
    'anc check:--only') candidates=(p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-secret-not-shown p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-help-is-true p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-server-errors p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch) ;;
    'anc check:--spec') candidates=(0.4 0.7) ;;
    'anc check:--fail-on') candidates=(advice warn fail bug never) ;;
    'anc check:--baseline') _files && result=0 ;;
    'anc check:--snapshot') _files && result=0 ;;
    'anc check:--badge') _files && result=0 ;;
    'anc check:--output') candidates=(text json jsonl sarif markdown github) ;;
    'anc check:--color') candidates=(auto always never) ;;
    'anc plan:') _files && result=0 ;;
    'anc plan:-') candidates=('--framework:give the code for this framework, where the scorecard names none' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc plan:--framework') candidates=(commander yargs click argparse cobra clap) ;;
    'anc plan:--output') candidates=(text json markdown) ;;
    'anc plan:--color') candidates=(auto always never) ;;
    'anc replay:') _files && result=0 ;;
    'anc replay:-') candidates=('--only:only these checks, kinds of finding or cases; separate with commas' '--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc replay:--only') candidates=(p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-secret-not-shown p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-help-is-true p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-server-errors p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch) ;;
    'anc replay:--repo') _files -/ && result=0 ;;
    'anc replay:--command') _command_names -e && result=0 ;;
    'anc replay:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc replay:--config') _files && result=0 ;;
    'anc replay:--sandbox') candidates=(auto require off) ;;
    'anc replay:--exercise') candidates=(auto reads off) ;;
    'anc replay:--pass-env') _parameters && result=0 ;;
    'anc replay:--output') candidates=(text json) ;;
    'anc replay:--color') candidates=(auto always never) ;;
    'anc try:') _files && result=0 ;;
    'anc try:-') candidates=('--answer:what the server answers: a status from 400 to 599, html, cut, silence or minimal' '--after:give that answer only after this many requests' '--env:set this variable for the program; repeatable' '--port:have the server listen here too; repeatable' '--start:the files and the set-up to start from, as a finding'"'"'s reproduce line gives them' '--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc try:--repo') _files -/ && result=0 ;;
    'anc try:--command') _command_names -e && result=0 ;;
    'anc try:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc try:--config') _files && result=0 ;;
    'anc try:--sandbox') candidates=(auto require off) ;;
    'anc try:--exercise') candidates=(auto reads off) ;;
    'anc try:--pass-env') _parameters && result=0 ;;
    'anc try:--output') candidates=(text json) ;;
    'anc try:--color') candidates=(auto always never) ;;
    'anc snapshot:') _files && result=0 ;;
    'anc snapshot:-') candidates=('--out:write to this file, not to stdout' '--dry-run:say what would be written, and write nothing' '--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc snapshot:--out') _files && result=0 ;;
    'anc snapshot:--repo') _files -/ && result=0 ;;
    'anc snapshot:--command') _command_names -e && result=0 ;;
    'anc snapshot:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc snapshot:--config') _files && result=0 ;;
    'anc snapshot:--sandbox') candidates=(auto require off) ;;
    'anc snapshot:--exercise') candidates=(auto reads off) ;;
    'anc snapshot:--pass-env') _parameters && result=0 ;;
    'anc snapshot:--output') candidates=(text json) ;;
    'anc snapshot:--color') candidates=(auto always never) ;;
    'anc compat:') _files && result=0 ;;
    'anc compat:-') candidates=('--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '--jsonl:print JSON Lines; short for --output jsonl' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc compat:--repo') _files -/ && result=0 ;;
    'anc compat:--command') _command_names -e && result=0 ;;
    'anc compat:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc compat:--config') _files && result=0 ;;
    'anc compat:--sandbox') candidates=(auto require off) ;;
    'anc compat:--exercise') candidates=(auto reads off) ;;
    'anc compat:--pass-env') _parameters && result=0 ;;
    'anc compat:--output') candidates=(text json jsonl sarif markdown github) ;;
    'anc compat:--color') candidates=(auto always never) ;;
    'anc init:') _files && result=0 ;;
    'anc init:-') candidates=('--ci:whose job to write; by default, the one that the repository uses' '--anc-source:the git URL, with any #tag, that the job installs anc from, or none; by default, where this anc came from' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--dry-run:say what would be written, and write nothing' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--spec:the edition of the spec to judge by' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc init:--ci') candidates=(github gitlab none) ;;
    'anc init:--sandbox') candidates=(auto require off) ;;
    'anc init:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc init:--exercise') candidates=(auto reads off) ;;
    'anc init:--spec') candidates=(0.4 0.7) ;;
    'anc init:--output') candidates=(text json) ;;
    'anc init:--color') candidates=(auto always never) ;;
    'anc explain:') candidates=(p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-secret-not-shown p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-help-is-true p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-server-errors p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch) ;;
    'anc explain:-') candidates=('--framework:give only this framework'"'"'s recipe' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc explain:--framework') candidates=(commander yargs click argparse cobra clap) ;;
    'anc explain:--output') candidates=(text json) ;;
    'anc explain:--color') candidates=(auto always never) ;;
    'anc inspect:') _files && result=0 ;;
    'anc inspect:-') candidates=('--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc inspect:--repo') _files -/ && result=0 ;;
    'anc inspect:--command') _command_names -e && result=0 ;;
    'anc inspect:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc inspect:--config') _files && result=0 ;;
    'anc inspect:--sandbox') candidates=(auto require off) ;;
    'anc inspect:--exercise') candidates=(auto reads off) ;;
    'anc inspect:--pass-env') _parameters && result=0 ;;
    'anc inspect:--output') candidates=(text json) ;;
    'anc inspect:--color') candidates=(auto always never) ;;
    'anc diff:') _files && result=0 ;;
    'anc diff:-') candidates=('-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc diff:--output') candidates=(text json markdown) ;;
    'anc diff:--color') candidates=(auto always never) ;;
    'anc badge:') _files && result=0 ;;
    'anc badge:-') candidates=('--out:write to this file, not to stdout' '--dry-run:say what would be written, and write nothing' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc badge:--out') _files && result=0 ;;
    'anc badge:--output') candidates=(text json) ;;
    'anc badge:--color') candidates=(auto always never) ;;
    'anc batch:') _files && result=0 ;;
    'anc batch:-') candidates=('--out:write NAME.json for each tool into this folder' '--resume:go on where a stopped batch left off: keep the scorecards that are finished' '--shard:check only the i-th of n parts of the list, counted from 1' '--badge-base-url:where badges and scorecards are hosted' '--spec:the edition of the spec to judge by' '--dry-run:say what would be written, and write nothing' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc batch:--out') _files -/ && result=0 ;;
    'anc batch:--spec') candidates=(0.4 0.7) ;;
    'anc batch:--config') _files && result=0 ;;
    'anc batch:--sandbox') candidates=(auto require off) ;;
    'anc batch:--exercise') candidates=(auto reads off) ;;
    'anc batch:--pass-env') _parameters && result=0 ;;
    'anc batch:--output') candidates=(text json) ;;
    'anc batch:--color') candidates=(auto always never) ;;
    'anc site:') _files -/ && result=0 ;;
    'anc site:-') candidates=('--out:write the site into this folder' '--title:the leaderboard'"'"'s heading' '--badge-base-url:where badges and scorecards are hosted' '--force:replace files that anc did not write, or that were edited since' '--dry-run:say what would be written, and write nothing' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc site:--out') _files -/ && result=0 ;;
    'anc site:--output') candidates=(text json) ;;
    'anc site:--color') candidates=(auto always never) ;;
    'anc skill:') candidates=('install:Install anc'"'"'s own skill for an agent host' 'update:Update anc'"'"'s installed skill to this version' 'lint:Check a skill'"'"'s format, and its commands against the real program' 'generate:Write a skill for your tool from the command lines that worked') ;;
    'anc skill:-') candidates=('-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc skill:--output') candidates=(text json) ;;
    'anc skill:--color') candidates=(auto always never) ;;
    'anc skill install:') candidates=(claude_code codex cursor factory kiro opencode gemini copilot) ;;
    'anc skill install:-') candidates=('--all:every host found on this machine' '--project:use the host'"'"'s folder in the current project, not the one in your home' '--force:replace files that you edited, or that anc did not write' '--dry-run:say what would be written, and write nothing' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc skill install:--output') candidates=(text json) ;;
    'anc skill install:--color') candidates=(auto always never) ;;
    'anc skill update:') candidates=(claude_code codex cursor factory kiro opencode gemini copilot) ;;
    'anc skill update:-') candidates=('--all:every host that has the skill' '--project:use the host'"'"'s folder in the current project, not the one in your home' '--force:replace files that you edited, or that anc did not write' '--dry-run:say what would be written, and write nothing' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc skill update:--output') candidates=(text json) ;;
    'anc skill update:--color') candidates=(auto always never) ;;
    'anc skill lint:') _files && result=0 ;;
    'anc skill lint:-') candidates=('--against:the program that the skill teaches: a name on PATH, a file or a project folder' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc skill lint:--against') _command_names -e && result=0 ;;
    'anc skill lint:--config') _files && result=0 ;;
    'anc skill lint:--sandbox') candidates=(auto require off) ;;
    'anc skill lint:--exercise') candidates=(auto reads off) ;;
    'anc skill lint:--pass-env') _parameters && result=0 ;;
    'anc skill lint:--output') candidates=(text json) ;;
    'anc skill lint:--color') candidates=(auto always never) ;;
    'anc skill generate:') _files && result=0 ;;
    'anc skill generate:-') candidates=('--out:the skill'"'"'s folder; its name becomes the skill'"'"'s name' '--check:write nothing; exit 1 if the program'"'"'s commands or flags have changed since' '--force:replace files that you edited, or that anc did not write' '--dry-run:say what would be written, and write nothing' '--repo:read this folder'"'"'s .anc.toml as the project'"'"'s, also with --command' '--command:look this program up on PATH; behavioral checks only' '--run:how to start the program; split into words, with no shell' '--bin:pick one of the project'"'"'s programs' '--audit-profile:skip the checks that do not suit this kind of tool' '--probe:arguments of a read-only run that anc may make; repeatable' '--config:read settings from this file, not from the project'"'"'s .anc.toml' '--sandbox:isolate the program with bubblewrap, Landlock or Seatbelt' '--exercise:which commands to run: all of them if there is a sandbox, those that only read, or none' '--max-runs:the most runs to spend on exercising commands' '--skip-commands:never exercise these commands, nor those below them; separate with commas' '--jobs:probes to run at once' '--pass-env:let this variable through to the program; repeatable' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc skill generate:--out') _files -/ && result=0 ;;
    'anc skill generate:--repo') _files -/ && result=0 ;;
    'anc skill generate:--command') _command_names -e && result=0 ;;
    'anc skill generate:--audit-profile') candidates=(human-tui posix-utility diagnostic-only file-traversal) ;;
    'anc skill generate:--config') _files && result=0 ;;
    'anc skill generate:--sandbox') candidates=(auto require off) ;;
    'anc skill generate:--exercise') candidates=(auto reads off) ;;
    'anc skill generate:--pass-env') _parameters && result=0 ;;
    'anc skill generate:--output') candidates=(text json) ;;
    'anc skill generate:--color') candidates=(auto always never) ;;
    'anc examples:-') candidates=('-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc examples:--output') candidates=(text json) ;;
    'anc examples:--color') candidates=(auto always never) ;;
    'anc schema:') candidates=(scorecard config snapshot) ;;
    'anc schema:-') candidates=('--spec:the edition of the spec to judge by' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc schema:--spec') candidates=(0.4 0.7) ;;
    'anc schema:--output') candidates=(text json) ;;
    'anc schema:--color') candidates=(auto always never) ;;
    'anc emit:') candidates=('schema:Print the JSON Schema of a scorecard' 'coverage-matrix:Print which checks verify each requirement') ;;
    'anc emit:-') candidates=('-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc emit:--output') candidates=(text json) ;;
    'anc emit:--color') candidates=(auto always never) ;;
    'anc emit schema:-') candidates=('--spec:the edition of the spec to judge by' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc emit schema:--spec') candidates=(0.4 0.7) ;;
    'anc emit schema:--output') candidates=(text json) ;;
    'anc emit schema:--color') candidates=(auto always never) ;;
    'anc emit coverage-matrix:-') candidates=('--spec:the edition of the spec to judge by' '--out:write the Markdown table to this file' '--json-out:write the JSON to this file' '--check:write nothing, and exit 1 if those files (or else coverage/matrix.json) are out of date' '--dry-run:say what would be written, and write nothing' '-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc emit coverage-matrix:--spec') candidates=(0.4 0.7) ;;
    'anc emit coverage-matrix:--out') _files && result=0 ;;
    'anc emit coverage-matrix:--json-out') _files && result=0 ;;
    'anc emit coverage-matrix:--output') candidates=(text json markdown) ;;
    'anc emit coverage-matrix:--color') candidates=(auto always never) ;;
    'anc completions:') candidates=(bash zsh fish powershell elvish) ;;
    'anc completions:-') candidates=('-h:print help; -h is the short form' '--help:print help; -h is the short form' '--output:output format' '--json:print JSON; short for --output json' '-q:print only findings, errors and the summary, and no progress' '--quiet:print only findings, errors and the summary, and no progress' '-v:show more detail, and each probe on stderr' '--verbose:show more detail, and each probe on stderr' '--color:when to use colour' '--timeout:time limit for one probe') ;;
    'anc completions:--output') candidates=(text json) ;;
    'anc completions:--color') candidates=(auto always never) ;;
  esac

  (( $#candidates )) && _describe anc candidates && result=0
  return result
}

# Loaded from fpath, this file is the completer; sourced, it registers one.
if [[ $funcstack[1] == _anc ]]; then
  _anc "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i -D }
  compdef _anc anc
fi
