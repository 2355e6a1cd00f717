# fish completion for anc, printed by `anc completions fish`.
function __anc_offer --argument-names key current
    switch $key
        case 'anc:'
            printf '%s\t%s\n' check 'Check a project or a program, and print its scorecard' audit 'Check a project or a program, and print its scorecard' plan 'Print the fixes for a scorecard, best first' replay 'Run a scorecard\'s findings again, to see which are gone' try 'Run the program once against the stand-in server, and show its requests' snapshot 'Record a program\'s interface, to hold later releases against' compat 'Find the breaking changes between two releases' init 'Write a project\'s .anc.toml, baseline, snapshot and CI job' explain 'Explain a check: its rule, its reason and its fix' inspect 'Print a program\'s commands and flags, as anc reads them' diff 'Show what changed between two scorecards' badge 'Draw the SVG badge for a scorecard' batch 'Check every tool of a registry, and write a scorecard for each' site 'Write a static leaderboard, with a page and a badge for each tool' skill 'Install anc\'s agent skill, or generate and lint your tool\'s' examples 'Print worked invocations, for people and for agents' schema 'Print the JSON Schema of a scorecard, a snapshot or a config file' emit 'Print the scorecard schema or the coverage matrix' generate 'Print the scorecard schema or the coverage matrix' completions 'Print a shell completion script'
            __fish_complete_path $current
        case 'anc:-'
            printf '%s\t%s\n' --output 'output format' --json 'print JSON; short for --output json' --jsonl 'print JSON Lines; short for --output jsonl' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe' --examples 'print worked invocations, as the examples command does' -V 'print the version' --version 'print the version' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' --binary 'only run the program: behavioral checks' --source 'only read the project, and run nothing of it' --principle 'only the checks of this principle' --only 'only these checks, and the runs that they need; separate with commas' --spec 'the edition of the spec to judge by' --include-tests 'analyse test code too' --fail-on 'the mildest finding that makes the exit code non-zero; bug gates on bugs alone' --min-score 'exit 2 below this score; the only gate unless --fail-on is given' --baseline 'gate only on checks that got worse than in this scorecard; - reads stdin' --snapshot 'exit 2 on a breaking change against this snapshot; - reads stdin' --report 'also write the report in that format to a file; repeatable' --raw 'print only each check\'s id, a tab and its status' --badge 'also write the SVG badge, and its scorecard beside it as .json' --dry-run 'say what would be written, and write nothing' --badge-base-url 'where badges and scorecards are hosted'
        case 'anc:--output'
            printf '%s\t%s\n' text '' json '' jsonl '' sarif '' markdown '' github ''
        case 'anc:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc:--repo'
            __fish_complete_directories $current
        case 'anc:--command'
            complete --do-complete (string escape -- $current)
        case 'anc:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc:--config'
            __fish_complete_path $current
        case 'anc:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc:--pass-env'
            set --names --export
        case 'anc:--principle'
            printf '%s\t%s\n' 1 '' 2 '' 3 '' 4 '' 5 '' 6 '' 7 '' 8 ''
        case 'anc:--only'
            printf '%s\t%s\n' p1-non-interactive '' p1-flag-existence '' p1-env-hints '' p1-secret-non-leaky-path '' p1-secret-not-shown '' p1-headless-auth-behavioral '' p1-defaults-in-help '' p1-rich-tui '' p1-env-flags-source '' p1-headless-auth '' p1-tty-detection-source '' p1-non-interactive-source '' p2-json-output '' p2-stderr-diagnostics '' p2-structured-exit-codes '' p2-json-errors '' p2-schema-print '' p2-consistent-envelope '' p2-json-aliases '' p2-more-formats '' p2-raw-flag '' p2-structured-output '' p2-output-module '' p2-schema-file '' p3-help '' p3-help-is-true '' p3-version '' p3-version-short '' p3-subcommand-examples '' p3-paired-examples '' p3-about-long-about '' p3-unprefixed-command-list '' p3-examples-subcommand '' p4-bad-args '' p4-server-errors '' p4-actionable-errors '' p4-json-error-output '' p4-enumerate-valid-set-behavioral '' p4-gating-before-network '' p4-declared-outcomes '' p4-try-parse '' p4-exit-codes '' p4-process-exit '' p4-sys-exit '' p4-error-types '' p4-enumerate-valid-set '' p4-error-module '' p5-force-yes '' p5-dry-run-behavioral '' p5-read-write-distinction '' p5-idempotency '' p5-dry-run '' p6-sigpipe '' p6-no-color-behavioral '' p6-no-pager-behavioral '' p6-completions-behavioral '' p6-sigterm-behavioral '' p6-global-flags-behavioral '' p6-stdin-input '' p6-consistent-naming '' p6-tier-gating '' p6-subcommand-operations '' p6-color-flag '' p6-standard-names '' p6-no-color '' p6-no-pager '' p6-timeout '' p6-global-flags '' p6-sigterm '' p6-completions '' p6-agents-md '' p6-dependencies '' p7-quiet '' p7-list-clamping '' p7-verbose '' p7-limit '' p7-timeout-behavioral '' p7-cursor-pagination '' p7-auto-verbosity '' p7-naked-println '' p7-output-clamping '' p8-bundle-install '' p8-install-all '' p8-bundle-update '' p8-bundle-exists '' code-unwrap '' code-bare-except '' code-empty-catch ''
        case 'anc:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc:--fail-on'
            printf '%s\t%s\n' advice '' warn '' fail '' bug '' never ''
        case 'anc:--baseline'
            __fish_complete_path $current
        case 'anc:--snapshot'
            __fish_complete_path $current
        case 'anc:--badge'
            __fish_complete_path $current
        case 'anc check:'
            __fish_complete_path $current
        case 'anc check:-'
            printf '%s\t%s\n' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' --binary 'only run the program: behavioral checks' --source 'only read the project, and run nothing of it' --principle 'only the checks of this principle' --only 'only these checks, and the runs that they need; separate with commas' --spec 'the edition of the spec to judge by' --include-tests 'analyse test code too' --fail-on 'the mildest finding that makes the exit code non-zero; bug gates on bugs alone' --min-score 'exit 2 below this score; the only gate unless --fail-on is given' --baseline 'gate only on checks that got worse than in this scorecard; - reads stdin' --snapshot 'exit 2 on a breaking change against this snapshot; - reads stdin' --report 'also write the report in that format to a file; repeatable' --raw 'print only each check\'s id, a tab and its status' --badge 'also write the SVG badge, and its scorecard beside it as .json' --dry-run 'say what would be written, and write nothing' --badge-base-url 'where badges and scorecards are hosted' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' --jsonl 'print JSON Lines; short for --output jsonl' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc check:--repo'
            __fish_complete_directories $current
        case 'anc check:--command'
            complete --do-complete (string escape -- $current)
        case 'anc check:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc check:--config'
            __fish_complete_path $current
        case 'anc check:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc check:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc check:--pass-env'
            set --names --export
        case 'anc check:--principle'
            printf '%s\t%s\n' 1 '' 2 '' 3 '' 4 '' 5 '' 6 '' 7 '' 8 ''
        case 'anc check:--only'
            printf '%s\t%s\n' p1-non-interactive '' p1-flag-existence '' p1-env-hints '' p1-secret-non-leaky-path '' p1-secret-not-shown '' p1-headless-auth-behavioral '' p1-defaults-in-help '' p1-rich-tui '' p1-env-flags-source '' p1-headless-auth '' p1-tty-detection-source '' p1-non-interactive-source '' p2-json-output '' p2-stderr-diagnostics '' p2-structured-exit-codes '' p2-json-errors '' p2-schema-print '' p2-consistent-envelope '' p2-json-aliases '' p2-more-formats '' p2-raw-flag '' p2-structured-output '' p2-output-module '' p2-schema-file '' p3-help '' p3-help-is-true '' p3-version '' p3-version-short '' p3-subcommand-examples '' p3-paired-examples '' p3-about-long-about '' p3-unprefixed-command-list '' p3-examples-subcommand '' p4-bad-args '' p4-server-errors '' p4-actionable-errors '' p4-json-error-output '' p4-enumerate-valid-set-behavioral '' p4-gating-before-network '' p4-declared-outcomes '' p4-try-parse '' p4-exit-codes '' p4-process-exit '' p4-sys-exit '' p4-error-types '' p4-enumerate-valid-set '' p4-error-module '' p5-force-yes '' p5-dry-run-behavioral '' p5-read-write-distinction '' p5-idempotency '' p5-dry-run '' p6-sigpipe '' p6-no-color-behavioral '' p6-no-pager-behavioral '' p6-completions-behavioral '' p6-sigterm-behavioral '' p6-global-flags-behavioral '' p6-stdin-input '' p6-consistent-naming '' p6-tier-gating '' p6-subcommand-operations '' p6-color-flag '' p6-standard-names '' p6-no-color '' p6-no-pager '' p6-timeout '' p6-global-flags '' p6-sigterm '' p6-completions '' p6-agents-md '' p6-dependencies '' p7-quiet '' p7-list-clamping '' p7-verbose '' p7-limit '' p7-timeout-behavioral '' p7-cursor-pagination '' p7-auto-verbosity '' p7-naked-println '' p7-output-clamping '' p8-bundle-install '' p8-install-all '' p8-bundle-update '' p8-bundle-exists '' code-unwrap '' code-bare-except '' code-empty-catch ''
        case 'anc check:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc check:--fail-on'
            printf '%s\t%s\n' advice '' warn '' fail '' bug '' never ''
        case 'anc check:--baseline'
            __fish_complete_path $current
        case 'anc check:--snapshot'
            __fish_complete_path $current
        case 'anc check:--badge'
            __fish_complete_path $current
        case 'anc check:--output'
            printf '%s\t%s\n' text '' json '' jsonl '' sarif '' markdown '' github ''
        case 'anc check:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc plan:'
            __fish_complete_path $current
        case 'anc plan:-'
            printf '%s\t%s\n' --framework 'give the code for this framework, where the scorecard names none' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc plan:--framework'
            printf '%s\t%s\n' commander '' yargs '' click '' argparse '' cobra '' clap ''
        case 'anc plan:--output'
            printf '%s\t%s\n' text '' json '' markdown ''
        case 'anc plan:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc replay:'
            __fish_complete_path $current
        case 'anc replay:-'
            printf '%s\t%s\n' --only 'only these checks, kinds of finding or cases; separate with commas' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc replay:--only'
            printf '%s\t%s\n' p1-non-interactive '' p1-flag-existence '' p1-env-hints '' p1-secret-non-leaky-path '' p1-secret-not-shown '' p1-headless-auth-behavioral '' p1-defaults-in-help '' p1-rich-tui '' p1-env-flags-source '' p1-headless-auth '' p1-tty-detection-source '' p1-non-interactive-source '' p2-json-output '' p2-stderr-diagnostics '' p2-structured-exit-codes '' p2-json-errors '' p2-schema-print '' p2-consistent-envelope '' p2-json-aliases '' p2-more-formats '' p2-raw-flag '' p2-structured-output '' p2-output-module '' p2-schema-file '' p3-help '' p3-help-is-true '' p3-version '' p3-version-short '' p3-subcommand-examples '' p3-paired-examples '' p3-about-long-about '' p3-unprefixed-command-list '' p3-examples-subcommand '' p4-bad-args '' p4-server-errors '' p4-actionable-errors '' p4-json-error-output '' p4-enumerate-valid-set-behavioral '' p4-gating-before-network '' p4-declared-outcomes '' p4-try-parse '' p4-exit-codes '' p4-process-exit '' p4-sys-exit '' p4-error-types '' p4-enumerate-valid-set '' p4-error-module '' p5-force-yes '' p5-dry-run-behavioral '' p5-read-write-distinction '' p5-idempotency '' p5-dry-run '' p6-sigpipe '' p6-no-color-behavioral '' p6-no-pager-behavioral '' p6-completions-behavioral '' p6-sigterm-behavioral '' p6-global-flags-behavioral '' p6-stdin-input '' p6-consistent-naming '' p6-tier-gating '' p6-subcommand-operations '' p6-color-flag '' p6-standard-names '' p6-no-color '' p6-no-pager '' p6-timeout '' p6-global-flags '' p6-sigterm '' p6-completions '' p6-agents-md '' p6-dependencies '' p7-quiet '' p7-list-clamping '' p7-verbose '' p7-limit '' p7-timeout-behavioral '' p7-cursor-pagination '' p7-auto-verbosity '' p7-naked-println '' p7-output-clamping '' p8-bundle-install '' p8-install-all '' p8-bundle-update '' p8-bundle-exists '' code-unwrap '' code-bare-except '' code-empty-catch ''
        case 'anc replay:--repo'
            __fish_complete_directories $current
        case 'anc replay:--command'
            complete --do-complete (string escape -- $current)
        case 'anc replay:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc replay:--config'
            __fish_complete_path $current
        case 'anc replay:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc replay:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc replay:--pass-env'
            set --names --export
        case 'anc replay:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc replay:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc try:'
            __fish_complete_path $current
        case 'anc try:-'
            printf '%s\t%s\n' --answer 'what the server answers: a status from 400 to 599, html, cut, silence or minimal' --after 'give that answer only after this many requests' --env 'set this variable for the program; repeatable' --port 'have the server listen here too; repeatable' --start 'the files and the set-up to start from, as a finding\'s reproduce line gives them' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc try:--repo'
            __fish_complete_directories $current
        case 'anc try:--command'
            complete --do-complete (string escape -- $current)
        case 'anc try:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc try:--config'
            __fish_complete_path $current
        case 'anc try:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc try:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc try:--pass-env'
            set --names --export
        case 'anc try:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc try:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc snapshot:'
            __fish_complete_path $current
        case 'anc snapshot:-'
            printf '%s\t%s\n' --out 'write to this file, not to stdout' --dry-run 'say what would be written, and write nothing' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc snapshot:--out'
            __fish_complete_path $current
        case 'anc snapshot:--repo'
            __fish_complete_directories $current
        case 'anc snapshot:--command'
            complete --do-complete (string escape -- $current)
        case 'anc snapshot:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc snapshot:--config'
            __fish_complete_path $current
        case 'anc snapshot:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc snapshot:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc snapshot:--pass-env'
            set --names --export
        case 'anc snapshot:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc snapshot:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc compat:'
            __fish_complete_path $current
        case 'anc compat:-'
            printf '%s\t%s\n' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' --jsonl 'print JSON Lines; short for --output jsonl' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc compat:--repo'
            __fish_complete_directories $current
        case 'anc compat:--command'
            complete --do-complete (string escape -- $current)
        case 'anc compat:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc compat:--config'
            __fish_complete_path $current
        case 'anc compat:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc compat:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc compat:--pass-env'
            set --names --export
        case 'anc compat:--output'
            printf '%s\t%s\n' text '' json '' jsonl '' sarif '' markdown '' github ''
        case 'anc compat:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc init:'
            __fish_complete_path $current
        case 'anc init:-'
            printf '%s\t%s\n' --ci 'whose job to write; by default, the one that the repository uses' --anc-source 'the git URL, with any #tag, that the job installs anc from, or none; by default, where this anc came from' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --dry-run 'say what would be written, and write nothing' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --spec 'the edition of the spec to judge by' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc init:--ci'
            printf '%s\t%s\n' github '' gitlab '' none ''
        case 'anc init:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc init:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc init:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc init:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc init:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc init:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc explain:'
            printf '%s\t%s\n' p1-non-interactive '' p1-flag-existence '' p1-env-hints '' p1-secret-non-leaky-path '' p1-secret-not-shown '' p1-headless-auth-behavioral '' p1-defaults-in-help '' p1-rich-tui '' p1-env-flags-source '' p1-headless-auth '' p1-tty-detection-source '' p1-non-interactive-source '' p2-json-output '' p2-stderr-diagnostics '' p2-structured-exit-codes '' p2-json-errors '' p2-schema-print '' p2-consistent-envelope '' p2-json-aliases '' p2-more-formats '' p2-raw-flag '' p2-structured-output '' p2-output-module '' p2-schema-file '' p3-help '' p3-help-is-true '' p3-version '' p3-version-short '' p3-subcommand-examples '' p3-paired-examples '' p3-about-long-about '' p3-unprefixed-command-list '' p3-examples-subcommand '' p4-bad-args '' p4-server-errors '' p4-actionable-errors '' p4-json-error-output '' p4-enumerate-valid-set-behavioral '' p4-gating-before-network '' p4-declared-outcomes '' p4-try-parse '' p4-exit-codes '' p4-process-exit '' p4-sys-exit '' p4-error-types '' p4-enumerate-valid-set '' p4-error-module '' p5-force-yes '' p5-dry-run-behavioral '' p5-read-write-distinction '' p5-idempotency '' p5-dry-run '' p6-sigpipe '' p6-no-color-behavioral '' p6-no-pager-behavioral '' p6-completions-behavioral '' p6-sigterm-behavioral '' p6-global-flags-behavioral '' p6-stdin-input '' p6-consistent-naming '' p6-tier-gating '' p6-subcommand-operations '' p6-color-flag '' p6-standard-names '' p6-no-color '' p6-no-pager '' p6-timeout '' p6-global-flags '' p6-sigterm '' p6-completions '' p6-agents-md '' p6-dependencies '' p7-quiet '' p7-list-clamping '' p7-verbose '' p7-limit '' p7-timeout-behavioral '' p7-cursor-pagination '' p7-auto-verbosity '' p7-naked-println '' p7-output-clamping '' p8-bundle-install '' p8-install-all '' p8-bundle-update '' p8-bundle-exists '' code-unwrap '' code-bare-except '' code-empty-catch ''
        case 'anc explain:-'
            printf '%s\t%s\n' --framework 'give only this framework\'s recipe' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc explain:--framework'
            printf '%s\t%s\n' commander '' yargs '' click '' argparse '' cobra '' clap ''
        case 'anc explain:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc explain:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc inspect:'
            __fish_complete_path $current
        case 'anc inspect:-'
            printf '%s\t%s\n' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc inspect:--repo'
            __fish_complete_directories $current
        case 'anc inspect:--command'
            complete --do-complete (string escape -- $current)
        case 'anc inspect:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc inspect:--config'
            __fish_complete_path $current
        case 'anc inspect:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc inspect:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc inspect:--pass-env'
            set --names --export
        case 'anc inspect:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc inspect:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc diff:'
            __fish_complete_path $current
        case 'anc diff:-'
            printf '%s\t%s\n' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc diff:--output'
            printf '%s\t%s\n' text '' json '' markdown ''
        case 'anc diff:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc badge:'
            __fish_complete_path $current
        case 'anc badge:-'
            printf '%s\t%s\n' --out 'write to this file, not to stdout' --dry-run 'say what would be written, and write nothing' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc badge:--out'
            __fish_complete_path $current
        case 'anc badge:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc badge:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc batch:'
            __fish_complete_path $current
        case 'anc batch:-'
            printf '%s\t%s\n' --out 'write NAME.json for each tool into this folder' --resume 'go on where a stopped batch left off: keep the scorecards that are finished' --shard 'check only the i-th of n parts of the list, counted from 1' --badge-base-url 'where badges and scorecards are hosted' --spec 'the edition of the spec to judge by' --dry-run 'say what would be written, and write nothing' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc batch:--out'
            __fish_complete_directories $current
        case 'anc batch:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc batch:--config'
            __fish_complete_path $current
        case 'anc batch:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc batch:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc batch:--pass-env'
            set --names --export
        case 'anc batch:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc batch:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc site:'
            __fish_complete_directories $current
        case 'anc site:-'
            printf '%s\t%s\n' --out 'write the site into this folder' --title 'the leaderboard\'s heading' --badge-base-url 'where badges and scorecards are hosted' --force 'replace files that anc did not write, or that were edited since' --dry-run 'say what would be written, and write nothing' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc site:--out'
            __fish_complete_directories $current
        case 'anc site:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc site:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc skill:'
            printf '%s\t%s\n' install 'Install anc\'s own skill for an agent host' update 'Update anc\'s installed skill to this version' lint 'Check a skill\'s format, and its commands against the real program' generate 'Write a skill for your tool from the command lines that worked'
        case 'anc skill:-'
            printf '%s\t%s\n' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc skill:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc skill:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc skill install:'
            printf '%s\t%s\n' claude_code '' codex '' cursor '' factory '' kiro '' opencode '' gemini '' copilot ''
        case 'anc skill install:-'
            printf '%s\t%s\n' --all 'every host found on this machine' --project 'use the host\'s folder in the current project, not the one in your home' --force 'replace files that you edited, or that anc did not write' --dry-run 'say what would be written, and write nothing' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc skill install:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc skill install:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc skill update:'
            printf '%s\t%s\n' claude_code '' codex '' cursor '' factory '' kiro '' opencode '' gemini '' copilot ''
        case 'anc skill update:-'
            printf '%s\t%s\n' --all 'every host that has the skill' --project 'use the host\'s folder in the current project, not the one in your home' --force 'replace files that you edited, or that anc did not write' --dry-run 'say what would be written, and write nothing' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc skill update:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc skill update:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc skill lint:'
            __fish_complete_path $current
        case 'anc skill lint:-'
            printf '%s\t%s\n' --against 'the program that the skill teaches: a name on PATH, a file or a project folder' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc skill lint:--against'
            complete --do-complete (string escape -- $current)
        case 'anc skill lint:--config'
            __fish_complete_path $current
        case 'anc skill lint:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc skill lint:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc skill lint:--pass-env'
            set --names --export
        case 'anc skill lint:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc skill lint:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc skill generate:'
            __fish_complete_path $current
        case 'anc skill generate:-'
            printf '%s\t%s\n' --out 'the skill\'s folder; its name becomes the skill\'s name' --check 'write nothing; exit 1 if the program\'s commands or flags have changed since' --force 'replace files that you edited, or that anc did not write' --dry-run 'say what would be written, and write nothing' --repo 'read this folder\'s .anc.toml as the project\'s, also with --command' --command 'look this program up on PATH; behavioral checks only' --run 'how to start the program; split into words, with no shell' --bin 'pick one of the project\'s programs' --audit-profile 'skip the checks that do not suit this kind of tool' --probe 'arguments of a read-only run that anc may make; repeatable' --config 'read settings from this file, not from the project\'s .anc.toml' --sandbox 'isolate the program with bubblewrap, Landlock or Seatbelt' --exercise 'which commands to run: all of them if there is a sandbox, those that only read, or none' --max-runs 'the most runs to spend on exercising commands' --skip-commands 'never exercise these commands, nor those below them; separate with commas' --jobs 'probes to run at once' --pass-env 'let this variable through to the program; repeatable' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc skill generate:--out'
            __fish_complete_directories $current
        case 'anc skill generate:--repo'
            __fish_complete_directories $current
        case 'anc skill generate:--command'
            complete --do-complete (string escape -- $current)
        case 'anc skill generate:--audit-profile'
            printf '%s\t%s\n' human-tui '' posix-utility '' diagnostic-only '' file-traversal ''
        case 'anc skill generate:--config'
            __fish_complete_path $current
        case 'anc skill generate:--sandbox'
            printf '%s\t%s\n' auto '' require '' off ''
        case 'anc skill generate:--exercise'
            printf '%s\t%s\n' auto '' reads '' off ''
        case 'anc skill generate:--pass-env'
            set --names --export
        case 'anc skill generate:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc skill generate:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc examples:-'
            printf '%s\t%s\n' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc examples:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc examples:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc schema:'
            printf '%s\t%s\n' scorecard '' config '' snapshot ''
        case 'anc schema:-'
            printf '%s\t%s\n' --spec 'the edition of the spec to judge by' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc schema:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc schema:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc schema:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc emit:'
            printf '%s\t%s\n' schema 'Print the JSON Schema of a scorecard' coverage-matrix 'Print which checks verify each requirement'
        case 'anc emit:-'
            printf '%s\t%s\n' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc emit:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc emit:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc emit schema:-'
            printf '%s\t%s\n' --spec 'the edition of the spec to judge by' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc emit schema:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc emit schema:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc emit schema:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc emit coverage-matrix:-'
            printf '%s\t%s\n' --spec 'the edition of the spec to judge by' --out 'write the Markdown table to this file' --json-out 'write the JSON to this file' --check 'write nothing, and exit 1 if those files (or else coverage/matrix.json) are out of date' --dry-run 'say what would be written, and write nothing' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc emit coverage-matrix:--spec'
            printf '%s\t%s\n' 0.4 '' 0.7 ''
        case 'anc emit coverage-matrix:--out'
            __fish_complete_path $current
        case 'anc emit coverage-matrix:--json-out'
            __fish_complete_path $current
        case 'anc emit coverage-matrix:--output'
            printf '%s\t%s\n' text '' json '' markdown ''
        case 'anc emit coverage-matrix:--color'
            printf '%s\t%s\n' auto '' always '' never ''
        case 'anc completions:'
            printf '%s\t%s\n' bash '' zsh '' fish '' powershell '' elvish ''
        case 'anc completions:-'
            printf '%s\t%s\n' -h 'print help; -h is the short form' --help 'print help; -h is the short form' --output 'output format' --json 'print JSON; short for --output json' -q 'print only findings, errors and the summary, and no progress' --quiet 'print only findings, errors and the summary, and no progress' -v 'show more detail, and each probe on stderr' --verbose 'show more detail, and each probe on stderr' --color 'when to use colour' --timeout 'time limit for one probe'
        case 'anc completions:--output'
            printf '%s\t%s\n' text '' json ''
        case 'anc completions:--color'
            printf '%s\t%s\n' auto '' always '' never ''
    end
end

function __anc_complete
    set -l command anc
    set -l slot ''
    set -l current (commandline --current-token --cut-at-cursor)
    for word in (commandline --current-process --tokenize --cut-at-cursor)[2..-1]
        if test -n "$slot"
            set slot ''
        else if contains -- $word --output --color --timeout --repo --command --run --bin --audit-profile --probe --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env --principle --only --spec --fail-on --min-score --baseline --snapshot --report --badge --badge-base-url --framework --answer --after --env --port --start --out --ci --anc-source --shard --title --against --json-out
            set slot $word
        else
            switch "$command $word"
                case 'anc check'
                    set command 'anc check'
                case 'anc audit'
                    set command 'anc check'
                case 'anc plan'
                    set command 'anc plan'
                case 'anc replay'
                    set command 'anc replay'
                case 'anc try'
                    set command 'anc try'
                case 'anc snapshot'
                    set command 'anc snapshot'
                case 'anc compat'
                    set command 'anc compat'
                case 'anc init'
                    set command 'anc init'
                case 'anc explain'
                    set command 'anc explain'
                case 'anc inspect'
                    set command 'anc inspect'
                case 'anc diff'
                    set command 'anc diff'
                case 'anc badge'
                    set command 'anc badge'
                case 'anc batch'
                    set command 'anc batch'
                case 'anc site'
                    set command 'anc site'
                case 'anc skill'
                    set command 'anc skill'
                case 'anc examples'
                    set command 'anc examples'
                case 'anc schema'
                    set command 'anc schema'
                case 'anc emit'
                    set command 'anc emit'
                case 'anc generate'
                    set command 'anc emit'
                case 'anc completions'
                    set command 'anc completions'
                case 'anc skill install'
                    set command 'anc skill install'
                case 'anc skill update'
                    set command 'anc skill update'
                case 'anc skill lint'
                    set command 'anc skill lint'
                case 'anc skill generate'
                    set command 'anc skill generate'
                case 'anc emit schema'
                    set command 'anc emit schema'
                case 'anc emit coverage-matrix'
                    set command 'anc emit coverage-matrix'
            end
        end
    end

    if test -z "$slot"; and string match -q -- '--*=*' "$current"
        set -l parts (string split --max 1 -- = $current)
        for candidate in (__anc_offer "$command:$parts[1]" "$parts[2]")
            echo "$parts[1]=$candidate"
        end
    else if test -z "$slot"; and string match -q -- '-*' "$current"
        __anc_offer "$command:-" "$current"
    else
        __anc_offer "$command:$slot" "$current"
    end
end

complete --command anc --no-files --arguments '(__anc_complete)'
