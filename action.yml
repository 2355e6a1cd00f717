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
  snapshot:
    description: A snapshot. A breaking change against it fails the step. The default is an anc-snapshot.json beside the baseline.
  fail-on:
    description: advice, warn, fail, bug or never. The mildest finding that fails the step; bug gates on bugs alone.
  min-score:
    description: Fail the step below this score.
  sandbox:
    description: auto, require or off. With require, the step fails when no sandbox can be proven.
    default: require
  exercise:
    description: auto, reads or off. Which of the program's commands to run.
  max-runs:
    description: The most runs to spend on exercising commands.
  skip-commands:
    description: Commands never to exercise, separated by commas or one a line.
  only:
    description: The ids of the only checks to make, separated by commas.
  spec:
    description: 0.4 or 0.7. The edition of the spec to judge by.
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
    - name: Look for a built anc
      id: locate
      shell: sh
      run: |
        home=$GITHUB_ACTION_PATH
        if [ ! -f "$home/dist/cli.js" ]; then
          key=anc-$(sh "$GITHUB_ACTION_PATH/scripts/install-runtime.sh" --key)
          home=$RUNNER_TEMP/$key
          [ -d "$home" ] || echo "key=$key" >>"$GITHUB_OUTPUT"
        fi
        echo "home=$home" >>"$GITHUB_OUTPUT"

    - id: cache
      if: steps.locate.outputs.key != ''
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.locate.outputs.home }}
        key: ${{ steps.locate.outputs.key }}

    - name: Install anc
      if: steps.locate.outputs.key != '' && steps.cache.outputs.cache-hit != 'true'
      shell: sh
      env:
        ANC_HOME: ${{ steps.locate.outputs.home }}
      run: sh "$GITHUB_ACTION_PATH/scripts/install-runtime.sh" "$ANC_HOME"

    # Saved now, and not when the job ends: a red gate would lose it, and the checked program has not run yet.
    - if: steps.locate.outputs.key != '' && steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.locate.outputs.home }}
        key: ${{ steps.locate.outputs.key }}

    - name: Set up a sandbox
      if: runner.os == 'Linux' && inputs.sandbox != 'off'
      shell: sh
      # Where bubblewrap cannot be installed or is refused its namespaces, anc uses Landlock, and has no stand-in server.
      run: |
        as_root=$([ "$(id -u)" = 0 ] || echo "sudo -n")
        command -v bwrap >/dev/null ||
          { $as_root apt-get update -qq && $as_root apt-get install -y -qq bubblewrap; } ||
          echo "::notice::bubblewrap could not be installed; anc will try Landlock."
        # Ubuntu's AppArmor refuses bubblewrap its user namespaces. Only a runner that is thrown away is changed.
        if [ "${RUNNER_ENVIRONMENT-}" = github-hosted ]; then
          $as_root sysctl -qew kernel.apparmor_restrict_unprivileged_userns=0 ||
            echo "::notice::bubblewrap may be refused its namespaces; anc will then try Landlock."
        fi

    - name: Check
      id: check
      shell: sh
      # Inputs reach the script as variables. Pasted into it, a branch name or a title could run as code.
      env:
        ANC_HOME: ${{ steps.locate.outputs.home }}
        INPUT_PATH: ${{ inputs.path }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_RUN: ${{ inputs.run }}
        INPUT_BIN: ${{ inputs.bin }}
        INPUT_AUDIT_PROFILE: ${{ inputs.audit-profile }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SNAPSHOT: ${{ inputs.snapshot }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_MIN_SCORE: ${{ inputs.min-score }}
        INPUT_SANDBOX: ${{ inputs.sandbox }}
        INPUT_EXERCISE: ${{ inputs.exercise }}
        INPUT_MAX_RUNS: ${{ inputs.max-runs }}
        INPUT_SKIP_COMMANDS: ${{ inputs.skip-commands }}
        INPUT_ONLY: ${{ inputs.only }}
        INPUT_SPEC: ${{ inputs.spec }}
        INPUT_BADGE: ${{ inputs.badge }}
        INPUT_SUMMARY: ${{ inputs.summary }}
      run: |
        reports=$(mktemp -d "$RUNNER_TEMP/anc.XXXXXX")
        status=0
        if [ -z "$INPUT_SNAPSHOT" ] && [ -n "$INPUT_BASELINE" ]; then
          beside=$(dirname -- "$INPUT_BASELINE")/anc-snapshot.json
          if [ -f "$beside" ]; then INPUT_SNAPSHOT=$beside; fi
        fi
        node "$ANC_HOME/dist/cli.js" check --output github \
          --report "json=$reports/scorecard.json" \
          --report "sarif=$reports/anc.sarif" \
          --report "markdown=$reports/report.md" \
          ${INPUT_COMMAND:+"--command=$INPUT_COMMAND"} \
          ${INPUT_RUN:+"--run=$INPUT_RUN"} \
          ${INPUT_BIN:+"--bin=$INPUT_BIN"} \
          ${INPUT_AUDIT_PROFILE:+"--audit-profile=$INPUT_AUDIT_PROFILE"} \
          ${INPUT_CONFIG:+"--config=$INPUT_CONFIG"} \
          ${INPUT_BASELINE:+"--baseline=$INPUT_BASELINE"} \
          ${INPUT_SNAPSHOT:+"--snapshot=$INPUT_SNAPSHOT"} \
          ${INPUT_FAIL_ON:+"--fail-on=$INPUT_FAIL_ON"} \
          ${INPUT_MIN_SCORE:+"--min-score=$INPUT_MIN_SCORE"} \
          ${INPUT_SANDBOX:+"--sandbox=$INPUT_SANDBOX"} \
          ${INPUT_EXERCISE:+"--exercise=$INPUT_EXERCISE"} \
          ${INPUT_MAX_RUNS:+"--max-runs=$INPUT_MAX_RUNS"} \
          ${INPUT_SKIP_COMMANDS:+"--skip-commands=$INPUT_SKIP_COMMANDS"} \
          ${INPUT_ONLY:+"--only=$INPUT_ONLY"} \
          ${INPUT_SPEC:+"--spec=$INPUT_SPEC"} \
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
