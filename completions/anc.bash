# bash completion for anc, printed by `anc completions bash`.
_anc() {
  local current=${COMP_WORDS[COMP_CWORD]} command=anc slot='' words='' source='' word index
  for ((index = 1; index < COMP_CWORD; index++)); do
    word=${COMP_WORDS[index]}
    # bash makes three words of --flag=value.
    [[ $word == = ]] && continue
    if [[ -n $slot ]]; then slot=''; continue; fi
    case $word in
      --output|--color|--timeout|--repo|--command|--run|--bin|--audit-profile|--probe|--config|--sandbox|--exercise|--max-runs|--skip-commands|--jobs|--pass-env|--principle|--only|--spec|--fail-on|--min-score|--baseline|--report|--badge|--badge-base-url|--framework|--ci|--anc-source|--out|--shard|--title|--against|--json-out) slot=$word; continue ;;
    esac
    case "$command $word" in
      'anc check') command='anc check' ;;
      'anc audit') command='anc check' ;;
      'anc plan') command='anc plan' ;;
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
  [[ $current == = ]] && current=''
  [[ -z $slot && $current == -* ]] && slot=-

  case "$command:$slot" in
    'anc:') words='check audit plan init explain inspect diff badge batch site skill examples schema emit generate completions' source=-f ;;
    'anc:-') words='--output --json --jsonl -q --quiet -v --verbose --color --timeout --examples -V --version -h --help --repo --command --run --bin --audit-profile --probe --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env --binary --source --principle --only --spec --include-tests --fail-on --min-score --baseline --report --raw --badge --dry-run --badge-base-url' ;;
    'anc:--output') words='text json jsonl sarif markdown github' ;;
    'anc:--color') words='auto always never' ;;
    'anc:--repo') source=-d ;;
    'anc:--command') source=-c ;;
    'anc:--audit-profile') words='human-tui posix-utility diagnostic-only file-traversal' ;;
    'anc:--config') source=-f ;;
    'anc:--sandbox') words='auto require off' ;;
    'anc:--exercise') words='auto reads off' ;;
    'anc:--pass-env') source=-e ;;
    'anc:--principle') words='1 2 3 4 5 6 7 8' ;;
    'anc:--only') words='p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch' ;;
    'anc:--spec') words='0.4 0.7' ;;
    'anc:--fail-on') words='advice warn fail never' ;;
    'anc:--baseline') source=-f ;;
    'anc:--badge') source=-f ;;
    'anc check:') source=-f ;;
    'anc check:-') words='--repo --command --run --bin --audit-profile --probe --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env --binary --source --principle --only --spec --include-tests --fail-on --min-score --baseline --report --raw --badge --dry-run --badge-base-url -h --help --output --json --jsonl -q --quiet -v --verbose --color --timeout' ;;
    'anc check:--repo') source=-d ;;
    'anc check:--command') source=-c ;;
    'anc check:--audit-profile') words='human-tui posix-utility diagnostic-only file-traversal' ;;
    'anc check:--config') source=-f ;;
    'anc check:--sandbox') words='auto require off' ;;
    'anc check:--exercise') words='auto reads off' ;;
    'anc check:--pass-env') source=-e ;;
    'anc check:--principle') words='1 2 3 4 5 6 7 8' ;;
    'anc check:--only') words='p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch' ;;
    'anc check:--spec') words='0.4 0.7' ;;
    'anc check:--fail-on') words='advice warn fail never' ;;
    'anc check:--baseline') source=-f ;;
    'anc check:--badge') source=-f ;;
    'anc check:--output') words='text json jsonl sarif markdown github' ;;
    'anc check:--color') words='auto always never' ;;
    'anc plan:') source=-f ;;
    'anc plan:-') words='--framework -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc plan:--framework') words='commander yargs click argparse cobra clap' ;;
    'anc plan:--output') words='text json markdown' ;;
    'anc plan:--color') words='auto always never' ;;
    'anc init:') source=-f ;;
    'anc init:-') words='--ci --anc-source --sandbox --dry-run --run --bin --audit-profile --probe --exercise --max-runs --skip-commands --spec -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc init:--ci') words='github gitlab none' ;;
    'anc init:--sandbox') words='auto require off' ;;
    'anc init:--audit-profile') words='human-tui posix-utility diagnostic-only file-traversal' ;;
    'anc init:--exercise') words='auto reads off' ;;
    'anc init:--spec') words='0.4 0.7' ;;
    'anc init:--output') words='text json' ;;
    'anc init:--color') words='auto always never' ;;
    'anc explain:') words='p1-non-interactive p1-flag-existence p1-env-hints p1-secret-non-leaky-path p1-headless-auth-behavioral p1-defaults-in-help p1-rich-tui p1-env-flags-source p1-headless-auth p1-tty-detection-source p1-non-interactive-source p2-json-output p2-stderr-diagnostics p2-structured-exit-codes p2-json-errors p2-schema-print p2-consistent-envelope p2-json-aliases p2-more-formats p2-raw-flag p2-structured-output p2-output-module p2-schema-file p3-help p3-version p3-version-short p3-subcommand-examples p3-paired-examples p3-about-long-about p3-unprefixed-command-list p3-examples-subcommand p4-bad-args p4-actionable-errors p4-json-error-output p4-enumerate-valid-set-behavioral p4-gating-before-network p4-declared-outcomes p4-try-parse p4-exit-codes p4-process-exit p4-sys-exit p4-error-types p4-enumerate-valid-set p4-error-module p5-force-yes p5-dry-run-behavioral p5-read-write-distinction p5-idempotency p5-dry-run p6-sigpipe p6-no-color-behavioral p6-no-pager-behavioral p6-completions-behavioral p6-sigterm-behavioral p6-global-flags-behavioral p6-stdin-input p6-consistent-naming p6-tier-gating p6-subcommand-operations p6-color-flag p6-standard-names p6-no-color p6-no-pager p6-timeout p6-global-flags p6-sigterm p6-completions p6-agents-md p6-dependencies p7-quiet p7-list-clamping p7-verbose p7-limit p7-timeout-behavioral p7-cursor-pagination p7-auto-verbosity p7-naked-println p7-output-clamping p8-bundle-install p8-install-all p8-bundle-update p8-bundle-exists code-unwrap code-bare-except code-empty-catch' ;;
    'anc explain:-') words='--framework -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc explain:--framework') words='commander yargs click argparse cobra clap' ;;
    'anc explain:--output') words='text json' ;;
    'anc explain:--color') words='auto always never' ;;
    'anc inspect:') source=-f ;;
    'anc inspect:-') words='--repo --command --run --bin --audit-profile --probe --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc inspect:--repo') source=-d ;;
    'anc inspect:--command') source=-c ;;
    'anc inspect:--audit-profile') words='human-tui posix-utility diagnostic-only file-traversal' ;;
    'anc inspect:--config') source=-f ;;
    'anc inspect:--sandbox') words='auto require off' ;;
    'anc inspect:--exercise') words='auto reads off' ;;
    'anc inspect:--pass-env') source=-e ;;
    'anc inspect:--output') words='text json' ;;
    'anc inspect:--color') words='auto always never' ;;
    'anc diff:') source=-f ;;
    'anc diff:-') words='-h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc diff:--output') words='text json markdown' ;;
    'anc diff:--color') words='auto always never' ;;
    'anc badge:') source=-f ;;
    'anc badge:-') words='--out --dry-run -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc badge:--out') source=-f ;;
    'anc badge:--output') words='text json' ;;
    'anc badge:--color') words='auto always never' ;;
    'anc batch:') source=-f ;;
    'anc batch:-') words='--out --resume --shard --badge-base-url --spec --dry-run --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc batch:--out') source=-d ;;
    'anc batch:--spec') words='0.4 0.7' ;;
    'anc batch:--config') source=-f ;;
    'anc batch:--sandbox') words='auto require off' ;;
    'anc batch:--exercise') words='auto reads off' ;;
    'anc batch:--pass-env') source=-e ;;
    'anc batch:--output') words='text json' ;;
    'anc batch:--color') words='auto always never' ;;
    'anc site:') source=-d ;;
    'anc site:-') words='--out --title --badge-base-url --force --dry-run -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc site:--out') source=-d ;;
    'anc site:--output') words='text json' ;;
    'anc site:--color') words='auto always never' ;;
    'anc skill:') words='install update lint generate' ;;
    'anc skill:-') words='-h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc skill:--output') words='text json' ;;
    'anc skill:--color') words='auto always never' ;;
    'anc skill install:') words='claude_code codex cursor factory kiro opencode gemini copilot' ;;
    'anc skill install:-') words='--all --project --force --dry-run -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc skill install:--output') words='text json' ;;
    'anc skill install:--color') words='auto always never' ;;
    'anc skill update:') words='claude_code codex cursor factory kiro opencode gemini copilot' ;;
    'anc skill update:-') words='--all --project --force --dry-run -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc skill update:--output') words='text json' ;;
    'anc skill update:--color') words='auto always never' ;;
    'anc skill lint:') source=-f ;;
    'anc skill lint:-') words='--against --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc skill lint:--against') source=-c ;;
    'anc skill lint:--config') source=-f ;;
    'anc skill lint:--sandbox') words='auto require off' ;;
    'anc skill lint:--exercise') words='auto reads off' ;;
    'anc skill lint:--pass-env') source=-e ;;
    'anc skill lint:--output') words='text json' ;;
    'anc skill lint:--color') words='auto always never' ;;
    'anc skill generate:') source=-f ;;
    'anc skill generate:-') words='--out --check --force --dry-run --repo --command --run --bin --audit-profile --probe --config --sandbox --exercise --max-runs --skip-commands --jobs --pass-env -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc skill generate:--out') source=-d ;;
    'anc skill generate:--repo') source=-d ;;
    'anc skill generate:--command') source=-c ;;
    'anc skill generate:--audit-profile') words='human-tui posix-utility diagnostic-only file-traversal' ;;
    'anc skill generate:--config') source=-f ;;
    'anc skill generate:--sandbox') words='auto require off' ;;
    'anc skill generate:--exercise') words='auto reads off' ;;
    'anc skill generate:--pass-env') source=-e ;;
    'anc skill generate:--output') words='text json' ;;
    'anc skill generate:--color') words='auto always never' ;;
    'anc examples:-') words='-h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc examples:--output') words='text json' ;;
    'anc examples:--color') words='auto always never' ;;
    'anc schema:') words='scorecard config' ;;
    'anc schema:-') words='--spec -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc schema:--spec') words='0.4 0.7' ;;
    'anc schema:--output') words='text json' ;;
    'anc schema:--color') words='auto always never' ;;
    'anc emit:') words='schema coverage-matrix' ;;
    'anc emit:-') words='-h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc emit:--output') words='text json' ;;
    'anc emit:--color') words='auto always never' ;;
    'anc emit schema:-') words='--spec -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc emit schema:--spec') words='0.4 0.7' ;;
    'anc emit schema:--output') words='text json' ;;
    'anc emit schema:--color') words='auto always never' ;;
    'anc emit coverage-matrix:-') words='--spec --out --json-out --check --dry-run -h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc emit coverage-matrix:--spec') words='0.4 0.7' ;;
    'anc emit coverage-matrix:--out') source=-f ;;
    'anc emit coverage-matrix:--json-out') source=-f ;;
    'anc emit coverage-matrix:--output') words='text json markdown' ;;
    'anc emit coverage-matrix:--color') words='auto always never' ;;
    'anc completions:') words='bash zsh fish powershell elvish' ;;
    'anc completions:-') words='-h --help --output --json -q --quiet -v --verbose --color --timeout' ;;
    'anc completions:--output') words='text json' ;;
    'anc completions:--color') words='auto always never' ;;
  esac

  COMPREPLY=()
  while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen $source -W "$words" -- "$current")
}
complete -o filenames -F _anc anc
