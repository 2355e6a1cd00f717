name: anc
description: Check whether AI agents can drive your command-line tool. Checking a program runs it.
branding:
  icon: terminal
  color: green

inputs:
  path:
    description: The project folder or the executable file. The default is the checkout.
  command:
    description: Check this program on PATH instead of a path.
  run:
    description: How to start the program, such as "node dist/cli.js".
  bin:
    description: Which of the project's programs to check.
  audit-profile:
    description: human-tui, posix-utility, diagnostic-only or file-traversal.
  config:
    description: A settings file to use instead of the project's .anc.toml.
  baseline:
    description: A scorecard. Only checks that got worse since it fail the step.
  fail-on:
    description: warn, fail or never. The mildest finding that fails the step.
  min-score:
    description: Fail the step below this score.
  sandbox:
    description: auto, require or off.
  badge:
    description: Also write the SVG badge to this file, and its scorecard beside it.
  summary:
    description: Whether to add the report to the job summary.
    default: "true"

outputs:
  score:
    description: The score, from 0 to 100.
    value: ${{ steps.check.outputs.score }}
  eligible:
    description: Whether the tool has earned the badge, as true or false.
    value: ${{ steps.check.outputs.eligible }}
  scorecard:
    description: The path of the JSON scorecard.
    value: ${{ steps.check.outputs.scorecard }}
  sarif:
    description: The path of the SARIF log, for code scanning.
    value: ${{ steps.check.outputs.sarif }}
  markdown:
    description: The path of the Markdown report, for a pull-request comment.
    value: ${{ steps.check.outputs.markdown }}

runs:
  using: composite
  steps:
    - name: Build anc
      shell: sh
      run: |
        cd "$GITHUB_ACTION_PATH"
        if [ ! -f dist/cli.js ]; then
          npm ci --include=dev --ignore-scripts --no-audit --no-fund
          npm run build
        fi

    - name: Check
      id: check
      shell: sh
      # Inputs reach the script as variables. Pasted into it, a branch name or a title could run as code.
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_RUN: ${{ inputs.run }}
        INPUT_BIN: ${{ inputs.bin }}
        INPUT_AUDIT_PROFILE: ${{ inputs.audit-profile }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_MIN_SCORE: ${{ inputs.min-score }}
        INPUT_SANDBOX: ${{ inputs.sandbox }}
        INPUT_BADGE: ${{ inputs.badge }}
        INPUT_SUMMARY: ${{ inputs.summary }}
      run: |
        reports=$(mktemp -d "$RUNNER_TEMP/anc.XXXXXX")
        status=0
        node "$GITHUB_ACTION_PATH/dist/cli.js" check --output github \
          --report "json=$reports/scorecard.json" \
          --report "sarif=$reports/anc.sarif" \
          --report "markdown=$reports/report.md" \
          ${INPUT_COMMAND:+"--command=$INPUT_COMMAND"} \
          ${INPUT_RUN:+"--run=$INPUT_RUN"} \
          ${INPUT_BIN:+"--bin=$INPUT_BIN"} \
          ${INPUT_AUDIT_PROFILE:+"--audit-profile=$INPUT_AUDIT_PROFILE"} \
          ${INPUT_CONFIG:+"--config=$INPUT_CONFIG"} \
          ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"} \
          ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"} \
          ${INPUT_MIN_SCORE:+"--min-score=$INPUT_MIN_SCORE"} \
          ${INPUT_SANDBOX:+"--sandbox=$INPUT_SANDBOX"} \
          ${INPUT_BADGE:+"--badge=$INPUT_BADGE"} \
          ${INPUT_PATH:+-- "$INPUT_PATH"} || status=$?

        # A red gate still has its reports. A run that could not start has none.
        if [ -f "$reports/scorecard.json" ]; then
          {
            node -p 'const { badge } = require(process.argv[1]); `score=${badge.score_pct}\neligible=${badge.eligible}`' "$reports/scorecard.json"
            echo "scorecard=$reports/scorecard.json"
            echo "sarif=$reports/anc.sarif"
            echo "markdown=$reports/report.md"
          } >>"$GITHUB_OUTPUT"
          if [ "$INPUT_SUMMARY" = true ]; then cat "$reports/report.md" >>"$GITHUB_STEP_SUMMARY"; fi
        fi
        exit "$status"
