# Fixed bugs of real tools, in named samples. `npm run bugs` reads this, and docs/accuracy.md gives the method.
#
#   broken, fixed  a release with the fault, and a release soon after the fix
#   with           more packages to install beside both, where an old release breaks on today's dependencies
#   checks         the check, or the advice, that should find it; any of them counts
#   at             the commands that have the fault, "" for the root; a finding at any of them counts
#   shows          a shell line, run in an empty folder, that exits 0 only where the fault is present

first:
  - id: rumdl-broken-pipe
    command: rumdl
    registry: pypi
    package: rumdl
    broken: 0.0.190
    fixed: 0.0.191
    built-with: Rust, clap
    report: https://github.com/rvben/rumdl/issues/184
    checks: [p6-sigpipe]
    at: [check, rule, config, explain, version]
    fault: Panics when the reader of its output has gone.
    shows: |
      printf '#a\ntext  \n' > a.md
      { sleep 1; rumdl check a.md 2> err; } | true
      grep panicked err

  - id: pipx-empty-list-not-json
    command: pipx
    registry: pypi
    package: pipx
    broken: 0.16.2.1
    fixed: 0.16.3
    built-with: Python, argparse
    report: https://github.com/pypa/pipx/pull/681
    checks: [p2-json-output]
    at: [list]
    fault: With nothing installed, `list --json` prints a sentence.
    shows: |
      ! pipx list --json | python3 -m json.tool

  - id: pipx-cursor-codes-when-piped
    command: pipx
    registry: pypi
    package: pipx
    broken: 0.16.0.0
    fixed: 0.16.1.0
    built-with: Python, argparse
    report: https://github.com/pypa/pipx/pull/620
    checks: [p7-auto-verbosity]
    at: ["", list, install, uninstall, upgrade, upgrade-all, uninstall-all, reinstall-all, ensurepath, completions, run]
    fault: Hides and shows the cursor although stderr is a pipe.
    shows: |
      pipx list 2>&1 | grep -F '[?25'

  - id: towncrier-check-without-settings
    command: towncrier
    registry: pypi
    package: towncrier
    with: [setuptools==79.0.1, click==8.1.8]
    broken: 22.12.0
    fixed: 23.6.0
    built-with: Python, Click
    report: https://github.com/twisted/towncrier/pull/501
    checks: [p4-bad-args]
    at: [check]
    fault: With no settings file, `check` ends in a traceback.
    shows: |
      towncrier check 2>&1 | grep Traceback

  - id: scriv-traceback-for-own-errors
    command: scriv
    registry: pypi
    package: scriv
    broken: 1.4.0
    fixed: 1.5.0
    built-with: Python, Click
    report: https://github.com/nedbat/scriv/commit/9d772a0321b7fd4438179ca39219bf3738d65166
    checks: [p4-bad-args]
    at: [create, collect, github-release]
    fault: An error of its own, such as a bad setting, comes as a traceback.
    shows: |
      printf '[scriv]\nformat = none\n' > setup.cfg
      scriv create 2>&1 | grep Traceback

  - id: bandit-quiet-shows-progress
    command: bandit
    registry: pypi
    package: bandit
    with: [pbr==6.1.1, setuptools==79.0.1]
    broken: 1.6.2
    fixed: 1.6.3
    built-with: Python, argparse
    report: https://github.com/PyCQA/bandit/issues/636
    checks: [p7-quiet]
    at: [""]
    fault: Under `--quiet` it still counts its way through a large folder.
    shows: |
      for n in $(seq 100); do echo 'x = 1' > "m$n.py"; done
      bandit --quiet --recursive . 2>&1 | grep -F '50..'

  - id: ast-grep-coloured-errors
    command: ast-grep
    registry: pypi
    package: ast-grep-cli
    broken: 0.35.0
    fixed: 0.36.0
    built-with: Rust, clap
    report: https://github.com/ast-grep/ast-grep/issues/1850
    checks: [p6-no-color-behavioral]
    at: [scan, test, new, lsp, run]
    fault: Errors are coloured although stderr is a pipe.
    shows: |
      ast-grep scan 2>&1 | grep -F "$(printf '\033[31m')"

  - id: yq-ignores-no-color
    command: yq
    registry: conda
    package: go-yq
    broken: 4.44.3
    fixed: 4.50.1
    built-with: Go, Cobra
    report: https://github.com/mikefarah/yq/commit/f071a25fa90d017ec295093498b79d3b3e1de8f7
    checks: [p6-no-color-behavioral]
    at: ["", eval, eval-all]
    fault: On a terminal it colours its output under `NO_COLOR`.
    shows: |
      echo 'a: 1' > a.yaml
      NO_COLOR=1 script -qec 'yq eval . a.yaml' /dev/null | grep -F "$(printf '\033[36m')"

  - id: uv-build-ignores-quiet
    command: uv
    registry: pypi
    package: uv
    broken: 0.4.16
    fixed: 0.4.17
    built-with: Rust, clap
    report: https://github.com/astral-sh/uv/pull/7674
    checks: [p7-quiet]
    at: [build]
    fault: "`build --quiet` still announces each step."
    shows: |
      uv init --quiet --lib --name sample .
      uv build --quiet --offline 2>&1 | grep Building

  - id: npm-ci-dry-run-deletes
    command: npm
    registry: npm
    package: npm
    broken: 10.5.0
    fixed: 10.5.1
    built-with: JavaScript, nopt
    report: https://github.com/npm/cli/issues/7239
    checks: [p5-dry-run-behavioral]
    at: [ci]
    fault: "`ci --dry-run` empties `node_modules`."
    shows: |
      mkdir lib && echo '{"name":"lib","version":"1.0.0"}' > lib/package.json
      npm init --yes && npm install --offline --no-audit ./lib && npm ci --dry-run --offline --no-audit
      ! test -e node_modules/lib

  - id: js-yaml-cut-at-64k
    command: js-yaml
    registry: npm
    package: js-yaml
    broken: 3.6.0
    fixed: 3.6.1
    built-with: JavaScript, argparse
    report: https://github.com/nodeca/js-yaml/issues/286
    checks: [truncated-when-piped]
    at: [""]
    fault: Output through a pipe stops after 64 KiB.
    shows: |
      seq 30000 | sed 's/^/- item/' > big.yaml
      test "$(js-yaml big.yaml | { sleep 15; wc -c; })" -le 65536

  - id: markdownlint-missing-config
    command: markdownlint
    registry: npm
    package: markdownlint-cli
    broken: 0.29.0
    fixed: 0.30.0
    built-with: JavaScript, Commander
    report: https://github.com/igorshubovych/markdownlint-cli/issues/227
    checks: [p4-bad-args]
    at: [""]
    fault: Exits 0 when the file named by `--config` does not exist.
    shows: |
      echo '# Title' > a.md
      markdownlint --config absent.json a.md

  - id: minify-xml-unknown-flag
    command: minify-xml
    registry: npm
    package: minify-xml
    broken: 2.4.0
    fixed: 3.2.0
    built-with: JavaScript, meow
    report: https://github.com/kristian/minify-xml/issues/9
    checks: [p4-bad-args]
    at: [""]
    fault: A mistyped flag is passed over in silence.
    shows: |
      echo '<a> <b/> </a>' > a.xml
      minify-xml a.xml --no-such-flag

  - id: stylelint-errors-on-stdout
    command: stylelint
    registry: npm
    package: stylelint
    broken: 13.5.0
    fixed: 13.6.0
    built-with: JavaScript, meow
    report: https://github.com/stylelint/stylelint/pull/4799
    checks: [p2-stderr-diagnostics]
    at: [""]
    fault: Errors, such as a file that does not exist, go to stdout.
    shows: |
      stylelint absent.css 2> /dev/null | grep Error

  - id: dotenvx-errors-on-stdout
    command: dotenvx
    registry: npm
    package: "@dotenvx/dotenvx"
    broken: 1.24.5
    fixed: 1.25.1
    built-with: JavaScript, Commander
    report: https://github.com/dotenvx/dotenvx/pull/459
    checks: [p2-stderr-diagnostics]
    at: [run, get, encrypt, decrypt, set]
    fault: The error for a missing `.env` file goes to stdout.
    shows: |
      dotenvx run -f absent.env -- true 2> /dev/null | grep -i missing

  - id: changeset-help-runs-the-command
    command: changeset
    registry: npm
    package: "@changesets/cli"
    broken: 2.30.0
    fixed: 2.31.0
    built-with: TypeScript, mri
    report: https://github.com/changesets/changesets/pull/1873
    checks: [help-side-effects]
    at: [init, add, version]
    fault: "`--help` after a command runs the command."
    shows: |
      echo '{"name":"sample","version":"1.0.0"}' > package.json
      changeset init --help
      test -d .changeset

  - id: openspec-notice-in-json
    command: openspec
    registry: npm
    package: "@fission-ai/openspec"
    broken: 1.8.0
    fixed: 1.9.0
    built-with: TypeScript, Commander
    report: https://github.com/Fission-AI/OpenSpec/pull/1609
    checks: [p2-json-output]
    at: [list, schemas, templates, status, validate, config list, spec list, change list]
    fault: The first run prints a telemetry notice on stdout, ahead of the JSON.
    shows: |
      ! openspec schemas --json | python3 -m json.tool

  - id: stestr-second-init-crashes
    command: stestr
    registry: pypi
    package: stestr
    with: [extras==1.0.0, setuptools==79.0.1]
    broken: 0.5.0
    fixed: 1.0.0
    built-with: Python, argparse
    report: https://github.com/mtreinish/stestr/pull/78
    checks: [p5-idempotency, p4-bad-args]
    at: [init]
    fault: A second `init` ends in a traceback.
    shows: |
      stestr init && stestr init 2>&1 | grep Traceback

  - id: bcparser-wrapped-json
    command: bcparser
    registry: pypi
    package: binarycookies
    with: [click==8.1.8]
    broken: 2.1.4
    fixed: 2.1.5
    built-with: Python, Typer
    report: https://github.com/dan1elt0m/binarycookies/pull/44
    checks: [json-wrapped]
    at: [""]
    fault: Long values are wrapped to the terminal's width, which breaks the JSON.
    shows: |
      "$(dirname "$(command -v bcparser)")/python" -c 'import binarycookies; binarycookies.dump([dict(name="n", value="word " * 30, url="a.test", path="/", create_datetime=2032, expiry_datetime=2032, flag="Secure")], open("jar", "wb"))'
      ! COLUMNS=40 bcparser jar | python3 -m json.tool

  - id: poetry-dry-run-writes-lock-file
    command: poetry
    registry: pypi
    package: poetry
    broken: 1.1.15
    fixed: 1.2.0
    built-with: Python, Cleo
    report: https://github.com/python-poetry/poetry/pull/5718
    checks: [p5-dry-run-behavioral]
    at: [update]
    fault: "`update --dry-run` writes `poetry.lock`."
    shows: |
      poetry init --no-interaction --name sample --author 'A <a@a.test>'
      poetry update --dry-run
      test -e poetry.lock

  - id: csvcut-empty-stdin
    command: csvcut
    registry: pypi
    package: csvkit
    broken: 1.0.5
    fixed: 1.0.6
    built-with: Python, argparse
    report: https://github.com/wireservice/csvkit/issues/1124
    checks: [p4-bad-args]
    at: [""]
    fault: With stdin at its end it dies of an uncaught `StopIteration`.
    shows: |
      csvcut < /dev/null 2>&1 | grep StopIteration

  - id: prek-colour-when-redirected
    command: prek
    registry: pypi
    package: prek
    broken: 0.2.19
    fixed: 0.2.20
    built-with: Rust, clap
    report: https://github.com/j178/prek/pull/1159
    checks: [p6-no-color-behavioral]
    at: [cache dir, list, run, install, uninstall]
    fault: Redirected output is coloured as long as stderr is a terminal.
    shows: |
      script -qec 'prek cache dir > out' /dev/null
      grep -F "$(printf '\033[36m')" out

second:
  - id: sqlfluff-ignores-no-color
    command: sqlfluff
    registry: pypi
    package: sqlfluff
    with: [click==8.1.8]
    broken: 3.4.1
    fixed: 3.4.2
    built-with: Python, Click
    report: https://github.com/sqlfluff/sqlfluff/pull/6976
    checks: [p6-no-color-behavioral]
    at: [lint, fix, format, parse, render, rules, dialects, version]
    fault: On a terminal it colours its output under `NO_COLOR`.
    shows: |
      NO_COLOR=1 script -qec 'sqlfluff dialects' /dev/null | grep "$(printf '\033')\[[0-9;]*[1-9]m"

  - id: pipenv-install-ignores-quiet
    command: pipenv
    registry: pypi
    package: pipenv
    broken: 2025.1.3
    fixed: 2026.0.2
    built-with: Python, Click
    report: https://github.com/pypa/pipenv/pull/6452
    checks: [p7-quiet]
    at: [install, sync]
    fault: "`install --quiet` still announces its steps."
    shows: |
      pipenv install
      pipenv install --quiet 2>&1 | grep 'Installing dependencies'

  - id: task-init-ignores-silent
    command: task
    registry: pypi
    package: go-task-bin
    broken: 3.41.0
    fixed: 3.42.0
    built-with: Go, pflag
    report: https://github.com/go-task/task/issues/2009
    checks: [p7-quiet]
    at: [""]
    fault: "`--init --silent` prints as much as `--init`."
    shows: |
      task --init --silent 2>&1 | grep created

  - id: redocly-crash-without-api
    command: redocly
    registry: npm
    package: "@redocly/cli"
    broken: 2.30.5
    fixed: 2.30.6
    built-with: TypeScript, yargs
    report: https://github.com/Redocly/redocly-cli/pull/2813
    checks: [p4-bad-args]
    at: [stats, score, build-docs]
    fault: With no API named in the arguments or settings, it crashes.
    shows: |
      redocly stats 2>&1 | grep TypeError

  - id: ruff-notice-in-json
    command: ruff
    registry: pypi
    package: ruff
    broken: 0.0.45
    fixed: 0.0.47
    built-with: Rust, clap
    report: https://github.com/astral-sh/ruff/pull/267
    checks: [p2-json-output]
    at: [""]
    fault: With no `pyproject.toml`, a notice comes on stdout ahead of the JSON.
    shows: |
      echo 'x = 1' > a.py
      ! ruff --format json a.py | python3 -m json.tool

  - id: pyright-no-json-without-sources
    command: pyright
    registry: npm
    package: pyright
    broken: 1.1.296
    fixed: 1.1.297
    built-with: TypeScript, command-line-args
    report: https://github.com/microsoft/pyright/issues/4723
    checks: [p2-json-output]
    at: [""]
    fault: In a folder with no sources, `--outputjson` prints no JSON and exits 0.
    shows: |
      pyright --outputjson . > out && ! python3 -m json.tool out

  - id: pyrefly-json-needs-output-file
    command: pyrefly
    registry: pypi
    package: pyrefly
    broken: 0.14.0
    fixed: 0.16.0
    built-with: Rust, clap
    report: https://github.com/facebook/pyrefly/issues/157
    checks: [p2-json-output]
    at: [check]
    fault: "`--output-format json` does nothing unless `--output` names a file."
    shows: |
      echo 'x = 1' > a.py
      ! pyrefly check a.py --output-format json | python3 -m json.tool

  - id: codegraph-colour-when-piped
    command: codegraph
    registry: npm
    package: "@colbymchenry/codegraph"
    broken: 1.4.1
    fixed: 1.6.0
    built-with: TypeScript, Commander
    report: https://github.com/colbymchenry/codegraph/issues/1281
    checks: [p6-no-color-behavioral]
    at: [status, query, callers, callees, impact, files, init, index, sync]
    fault: Output is coloured in a pipe and under `NO_COLOR`.
    shows: |
      NO_COLOR=1 codegraph status | grep "$(printf '\033')\[3[0-9]m"

  - id: sqlfluff-traceback-for-user-errors
    command: sqlfluff
    registry: pypi
    package: sqlfluff
    with: [click==8.1.8]
    broken: 3.0.3
    fixed: 3.0.4
    built-with: Python, Click
    report: https://github.com/sqlfluff/sqlfluff/pull/5734
    checks: [p4-bad-args]
    at: [fix, format]
    fault: When `fix` or `format` reads stdin, a mistake by the user, such as naming no dialect, comes as a traceback.
    shows: |
      echo 'select 1' | sqlfluff format - 2>&1 | grep Traceback

  - id: secretlint-cut-at-64k
    command: secretlint
    registry: npm
    package: secretlint
    broken: 13.0.2
    fixed: 13.0.4
    built-with: TypeScript, parseArgs
    report: https://github.com/secretlint/secretlint/issues/1634
    checks: [truncated-when-piped]
    at: [""]
    fault: A JSON report through a pipe stops after 64 KiB.
    shows: |
      seq 40000 > a.txt
      echo '{"rules":[]}' > .secretlintrc.json
      test "$(secretlint --format json a.txt | { sleep 15; wc -c; })" -eq 65536

  - id: impeccable-unknown-command-exits-0
    command: impeccable
    registry: npm
    package: impeccable
    broken: 3.0.3
    fixed: 3.1.0
    built-with: JavaScript, no parser library
    report: https://github.com/pbakaus/impeccable/issues/266
    checks: [p4-bad-args]
    at: [""]
    fault: A mistyped command gets a warning and exit 0.
    shows: |
      impeccable instal

  - id: pyspdxtools-missing-file
    command: pyspdxtools
    registry: pypi
    package: spdx-tools
    broken: 0.8.2
    fixed: 0.8.3
    built-with: Python, Click
    report: https://github.com/spdx/tools-python/issues/773
    checks: [p4-bad-args]
    at: [""]
    fault: An input file that does not exist ends in a traceback.
    shows: |
      pyspdxtools --infile absent.spdx 2>&1 | grep Traceback

  - id: skills-npm-prompts-despite-yes
    command: skills-npm
    registry: npm
    package: skills-npm
    broken: 1.0.0
    fixed: 1.2.0
    built-with: TypeScript, cac
    report: https://github.com/antfu/skills-npm/issues/19
    checks: [p1-non-interactive]
    at: [""]
    fault: On a terminal it asks which agents to install for, despite `--yes`.
    shows: |
      echo '{"name":"sample","dependencies":{"lib":"1.0.0"}}' > package.json
      mkdir -p node_modules/lib/skills/one ~/.claude ~/.cursor
      echo '{"name":"lib","version":"1.0.0"}' > node_modules/lib/package.json
      printf -- '---\nname: one\ndescription: One.\n---\n' > node_modules/lib/skills/one/SKILL.md
      sleep 10 | timeout 10 script -qec 'stty cols 80 rows 24; skills-npm --yes' /dev/null | grep 'Select agents'

  - id: codespell-errors-on-stdout
    command: codespell
    registry: pypi
    package: codespell
    broken: 2.1.0
    fixed: 2.2.1
    built-with: Python, argparse
    report: https://github.com/codespell-project/codespell/pull/2160
    checks: [p2-stderr-diagnostics]
    at: [""]
    fault: Some errors, such as for flags that exclude each other, go to stdout.
    shows: |
      codespell --write-changes --regex a . 2> /dev/null | grep ERROR

  - id: ruff-graph-broken-pipe
    command: ruff
    registry: pypi
    package: ruff
    broken: 0.6.7
    fixed: 0.6.8
    built-with: Rust, clap
    report: https://github.com/astral-sh/ruff/issues/13442
    checks: [p6-sigpipe]
    at: [analyze graph]
    fault: "`analyze graph` panics when the reader of its output has gone."
    shows: |
      mkdir lib && echo 'x = 1' > lib/__init__.py
      { sleep 1; ruff analyze graph 2> err; } | true
      grep panicked err

  - id: skills-help-runs-the-command
    command: skills
    registry: npm
    package: skills
    broken: 1.5.18
    fixed: 1.5.20
    built-with: TypeScript, no parser library
    report: https://github.com/vercel-labs/skills/pull/1040
    checks: [help-side-effects]
    at: [init, update, add]
    fault: "`--help` after a command runs the command; `init --help` makes a folder of that name."
    shows: |
      skills init --help
      test -e ./--help

  - id: pdm-sync-ignores-quiet
    command: pdm
    registry: pypi
    package: pdm
    with: [hishel==0.1.1]
    broken: 2.23.1
    fixed: 2.24.0
    built-with: Python, argparse
    report: https://github.com/pdm-project/pdm/issues/3401
    checks: [p7-quiet]
    at: [sync]
    fault: "`sync --quiet` prints as much as `sync`."
    shows: |
      pdm init --non-interactive > /dev/null 2>&1; pdm lock >/dev/null 2>&1
      pdm sync --quiet 2>&1 | grep -i -E 'synced|complete'

  - id: skills-unknown-command-exits-0
    command: skills
    registry: npm
    package: skills
    broken: 1.5.18
    fixed: 1.5.20
    built-with: TypeScript, no parser library
    report: https://github.com/vercel-labs/skills/pull/1040
    checks: [p4-bad-args]
    at: [""]
    fault: Says that a command is unknown and exits 0.
    shows: |
      skills no-such-command

  - id: cz-dry-run-writes-changelog
    command: cz
    registry: pypi
    package: commitizen
    broken: 3.18.3
    fixed: 3.18.4
    built-with: Python, argparse
    report: https://github.com/commitizen-tools/commitizen/issues/1023
    checks: [p5-dry-run-behavioral]
    at: [bump]
    fault: With the changelog turned on, `bump --dry-run` writes `CHANGELOG.md`.
    shows: |
      printf '[tool.commitizen]\nversion = "0.1.0"\nupdate_changelog_on_bump = true\n' > .cz.toml
      git init -q && git add . && git -c user.name=A -c user.email=a@a.test commit -qm 'feat: start'
      cz bump --dry-run --yes
      test -e CHANGELOG.md

  - id: tmt-dry-run-creates-files
    command: tmt
    registry: pypi
    package: tmt
    with: [pyyaml==6.0.2, click==7.1.2, fmf==0.16.0, setuptools==79.0.1]
    broken: 1.3.1.1
    fixed: 1.5.0
    built-with: Python, Click
    report: https://github.com/teemtee/tmt/issues/594
    checks: [p5-dry-run-behavioral]
    at: [init]
    fault: "`init --dry` creates the tree and its files."
    shows: |
      tmt init --dry --template mini
      test -e .fmf

third:
  - id: netlint-colour-in-output-file
    command: netlint
    registry: pypi
    package: netlint
    with: [ciscoconfparse==1.5.30]
    broken: 0.1.0
    fixed: 0.1.2
    built-with: Python, Click
    report: https://github.com/Kircheneer/netlint/issues/16
    checks: [p6-no-color-behavioral]
    at: [""]
    fault: The report on a folder that `--output` writes to a file holds colour codes.
    shows: |
      mkdir configs && printf 'hostname r1\nip http server\n' > configs/r1.conf
      netlint --nos cisco_ios --output report.txt configs || test -s report.txt || netlint --output report.txt configs
      grep -F "$(printf '\033[')" report.txt

  - id: pygount-json-with-undecodable-file
    command: pygount
    registry: pypi
    package: pygount
    broken: 1.8.0
    fixed: 2.0.0
    built-with: Python, argparse
    report: https://github.com/roskakori/pygount/issues/176
    checks: [p4-bad-args, p2-json-output]
    at: [""]
    fault: With a source file that it cannot decode, `--format=json` ends in a traceback and leaves the JSON unfinished.
    shows: |
      printf '# caf\351 \201\nx = 1\n' > a.py
      pygount --format=json a.py 2>&1 | grep Traceback

  - id: deptry-project-without-dependencies
    command: deptry
    registry: pypi
    package: deptry
    broken: 0.16.1
    fixed: 0.16.2
    built-with: Python, Click
    report: https://github.com/fpgmaas/deptry/pull/752
    checks: [p4-bad-args]
    at: [""]
    fault: A project whose `pyproject.toml` lists no dependencies ends in a traceback.
    shows: |
      printf '[project]\nname = "a"\nversion = "1.0"\n' > pyproject.toml
      echo 'import os' > a.py
      deptry . 2>&1 | grep Traceback

  - id: pdf2txt-boxes-flow-disabled
    command: pdf2txt.py
    registry: pypi
    package: pdfminer.six
    broken: "20211012"
    fixed: "20220319"
    built-with: Python, argparse
    report: https://github.com/pdfminer/pdfminer.six/pull/682
    checks: [p4-bad-args]
    at: [""]
    fault: "`--boxes-flow=disabled`, a value that help offers, ends in a traceback on a page with two blocks of text."
    shows: |
      cat > a.pdf <<'END'
      %PDF-1.4
      1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
      2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
      3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>> endobj
      4 0 obj <</Length 57>>
      stream
      BT /F1 12 Tf 72 700 Td (Hello) Tj 0 -300 Td (World) Tj ET
      endstream
      endobj
      5 0 obj <</Type/Font/Subtype/Type1/BaseFont/Helvetica>> endobj
      trailer <</Root 1 0 R>>
      END
      pdf2txt.py a.pdf | grep World && pdf2txt.py --boxes-flow=disabled a.pdf 2>&1 | grep Traceback

  - id: findimports-byte-order-mark
    command: findimports
    registry: pypi
    package: findimports
    broken: 1.5.2
    fixed: 2.0.0
    built-with: Python, optparse
    report: https://github.com/mgedmin/findimports/issues/15
    checks: [p4-bad-args]
    at: [""]
    fault: A Python file that starts with a byte-order mark ends in a traceback.
    shows: |
      printf '\357\273\277import sys\n' > a.py
      findimports a.py 2>&1 | grep Traceback

  - id: autoimport-empty-file
    command: autoimport
    registry: pypi
    package: autoimport
    broken: 0.7.2
    fixed: 0.7.3
    built-with: Python, Click
    report: https://github.com/lyz-code/autoimport/issues/133
    checks: [p4-bad-args]
    at: [""]
    fault: An empty file ends in a traceback.
    shows: |
      touch empty.py
      autoimport empty.py 2>&1 | grep Traceback

  - id: copier-pretend-runs-tasks
    command: copier
    registry: pypi
    package: copier
    with: [pydantic==1.10.13, pyyaml-include==1.4.1, plumbum==1.8.1]
    broken: 7.0.1
    fixed: 7.1.0
    built-with: Python, Plumbum
    report: https://github.com/copier-org/copier/issues/950
    checks: [p5-dry-run-behavioral, p4-bad-args]
    at: ["", copy, update]
    fault: Under `--pretend` it still runs the template's tasks, which write to the destination, or end in a traceback when that does not exist yet.
    shows: |
      mkdir template out && echo hello > template/README.md
      printf '_tasks:\n  - touch made-by-task\n' > template/copier.yml
      copier --pretend copy template out
      test -e out/made-by-task

  - id: rst-lint-clean-file-not-json
    command: rst-lint
    registry: pypi
    package: restructuredtext-lint
    with: [docutils==0.17.1]
    broken: 0.13.0
    fixed: 0.14.0
    built-with: Python, argparse
    report: https://github.com/twolfson/restructuredtext-lint/issues/25
    checks: [p2-json-output]
    at: [""]
    fault: For a file with no faults, `--format json` prints a sentence before the JSON.
    shows: |
      echo Hello > a.rst
      ! rst-lint --format json a.rst | python3 -m json.tool

  - id: autopep8-folder-exits-0
    command: autopep8
    registry: pypi
    package: autopep8
    with: [pycodestyle==2.7.0]
    broken: 1.5.6
    fixed: 1.5.7
    built-with: Python, argparse
    report: https://github.com/hhatto/autopep8/pull/592
    checks: [p4-bad-args]
    at: [""]
    fault: Given a folder in place of a file, or a missing file, it prints the error and exits 0.
    shows: |
      mkdir folder
      autopep8 folder 2> err && grep 'Is a directory' err

  - id: lizard-warnings-only-traceback
    command: lizard
    registry: pypi
    package: lizard
    broken: 1.17.17
    fixed: 1.17.18
    built-with: Python, argparse
    report: https://github.com/terryyin/lizard/issues/407
    checks: [p4-bad-args]
    at: [""]
    fault: "`--warnings_only` ends in a traceback as soon as a function is over a limit."
    shows: |
      { echo 'int f(int x) {'; for n in $(seq 20); do echo "  if (x == $n) return $n;"; done; echo '}'; } > a.c
      lizard --warnings_only a.c 2>&1 | grep Traceback

  - id: solhint-json-is-javascript
    command: solhint
    registry: npm
    package: solhint
    broken: 3.6.1
    fixed: 3.6.2
    built-with: JavaScript, Commander
    report: https://github.com/protofire/solhint/pull/490
    checks: [p2-json-output]
    at: ["", stdin]
    fault: With `--formatter json` it prints its findings as a JavaScript object, with bare keys and single quotes.
    shows: |
      echo '{"extends": "solhint:recommended"}' > .solhint.json
      echo 'contract a {}' > a.sol
      solhint --formatter json a.sol > out
      grep -q compiler-version out && ! python3 -m json.tool out

  - id: yaml-validator-cut-short-exits-zero
    command: yaml-validator
    registry: npm
    package: yaml-validator
    broken: 1.3.0
    fixed: 2.0.0
    built-with: JavaScript, Optionator
    report: https://github.com/paazmaya/yaml-validator/issues/21
    checks: [p4-bad-args]
    at: [""]
    fault: For a file that does not parse, such as one cut short, it prints the error and exits 0.
    shows: |
      printf 'a: [1,\n' > a.yaml
      yaml-validator a.yaml > out 2>&1 && grep 'unexpected end' out

  - id: sass-lint-folder-for-file
    command: sass-lint
    registry: npm
    package: sass-lint
    broken: 1.7.0
    fixed: 1.8.0
    built-with: JavaScript, Commander
    report: https://github.com/sasstools/sass-lint/issues/555
    checks: [p4-bad-args]
    at: [""]
    fault: Given a folder in place of a file, it ends in a stack trace.
    shows: |
      mkdir styles
      echo 'a { color: red; }' > styles/a.scss
      sass-lint styles > out 2>&1
      grep EISDIR out && grep '^    at ' out

  - id: lab-output-in-missing-folder
    command: lab
    registry: npm
    package: lab
    broken: 5.3.0
    fixed: 5.5.0
    built-with: JavaScript, Bossy
    report: https://github.com/hapijs/lab/issues/319
    checks: [p4-bad-args]
    at: [""]
    fault: With `--output` in a folder that does not exist, it ends in a stack trace.
    shows: |
      mkdir test
      echo 'exports.lab = require.main.require("../").script(); exports.lab.test("a", function (done) { done(); });' > test/a.js
      lab --leaks --output docs/a.txt > out 2>&1
      grep "Unhandled 'error' event" out && grep docs/a.txt out

  - id: i18next-cli-folder-named-as-source
    command: i18next-cli
    registry: npm
    package: i18next-cli
    broken: 1.67.3
    fixed: 1.67.7
    built-with: TypeScript, Commander
    report: https://github.com/i18next/i18next-cli/issues/277
    checks: [p4-bad-args]
    at: [lint]
    fault: In a project with a folder that is named like a source file, `lint` ends in a stack trace.
    shows: |
      mkdir -p src/abc.tsx
      echo 'export default { locales: ["en"], extract: { input: ["src/**/*.tsx"], output: "locales/{{language}}/{{namespace}}.json" } }' > i18next.config.mjs
      i18next-cli lint > out 2>&1
      grep EISDIR out && grep '^    at ' out

  - id: nu-bad-config-exits-zero
    command: nu
    registry: conda
    package: nushell
    broken: 0.107.0
    fixed: 0.110.0
    built-with: Rust, its own parser
    report: https://github.com/nushell/nushell/commit/65e710b02cb49f934b601c4ef1f59d79439df00f
    checks: [p4-bad-args]
    at: [""]
    fault: When the file given to `--config` is missing or does not parse, it prints an error and exits 0.
    shows: |
      echo 'let x = (' > bad.nu
      echo 'print hi' > a.nu
      nu --config bad.nu a.nu 2> err && grep '^Error' err

  - id: typst-image-with-zero-dpi
    command: typst
    registry: conda
    package: typst
    broken: 0.11.1
    fixed: 0.13.0
    built-with: Rust, clap
    report: https://github.com/typst/typst/issues/5830
    checks: [p4-bad-args]
    at: [compile]
    fault: Panics when a page that is sized to its content holds an image that gives its resolution as 0.
    shows: |
      python3 - <<'END'
      import struct, zlib
      def chunk(kind, data):
          return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
      open("a.png", "wb").write(
          b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0))
          + chunk(b"pHYs", struct.pack(">IIB", 0, 0, 1)) + chunk(b"IDAT", zlib.compress(b"\0\0")) + chunk(b"IEND", b""))
      END
      printf '#set page(width: auto, height: auto)\n#image("a.png")\n' > a.typ
      typst compile a.typ 2>&1 | grep panicked

  - id: typst-empty-attachment
    command: typst
    registry: conda
    package: typst
    broken: 0.14.2
    fixed: 0.15.1
    built-with: Rust, clap
    report: https://github.com/typst/typst/issues/7518
    checks: [p4-bad-args]
    at: [compile]
    fault: Panics when the document attaches an empty file to its PDF.
    shows: |
      : > empty.txt
      echo '#pdf.attach("empty.txt")' > a.typ
      typst compile a.typ 2>&1 | grep panicked

  - id: rattler-build-render-only-writes
    command: rattler-build
    registry: conda
    package: rattler-build
    broken: 0.39.0
    fixed: 0.58.2
    built-with: Rust, clap
    report: https://github.com/prefix-dev/rattler-build/pull/2059
    checks: [p5-dry-run-behavioral]
    at: [build]
    fault: Its dry run, `build --render-only`, makes the output folder.
    shows: |
      printf 'package:\n  name: a\n  version: "1"\n' > recipe.yaml
      rattler-build build --render-only > /dev/null 2>&1 && test -d output

  - id: ninja-dry-run-lock-file
    command: ninja
    registry: conda
    package: ninja
    broken: 1.12.0
    fixed: 1.12.1
    built-with: C++, getopt
    report: https://github.com/ninja-build/ninja/pull/2440
    checks: [p4-bad-args, p5-dry-run-behavioral]
    at: [""]
    fault: Under `-n` it tries to write its lock file, and where the build folder is not there yet it prints an error and exits 0.
    shows: |
      printf 'builddir = b\nrule touch\n  command = touch $out\nbuild a: touch\n' > build.ninja
      ninja -n > out 2>&1 && grep 'error: WriteFile' out

fourth:
  - id: addons-linter-empty-zip
    command: addons-linter
    registry: npm
    package: addons-linter
    broken: 5.25.0
    fixed: 5.26.0
    built-with: JavaScript, yargs
    report: https://github.com/mozilla/addons-linter/pull/4662
    checks: [p2-json-output]
    at: [""]
    fault: With `--disable-xpi-autoclose`, a zip with no entries makes `--output json` print nothing and exit 0.
    shows: |
      python3 -c 'import zipfile; zipfile.ZipFile("a.zip", "w").close()'
      addons-linter --output json --disable-xpi-autoclose a.zip > out && ! python3 -m json.tool out

  - id: commitlint-cwd-missing
    command: commitlint
    registry: npm
    package: '@commitlint/cli'
    broken: 20.4.4
    fixed: 20.5.0
    built-with: TypeScript, yargs
    report: https://github.com/conventional-changelog/commitlint/pull/4658
    checks: [p4-bad-args]
    at: [""]
    fault: '`--cwd` with a folder that does not exist ends in a stack trace.'
    shows: |
      commitlint --cwd missing --last 2>&1 | grep '^    at '

  - id: coverage-concurrency-multiprocessing
    command: coverage
    registry: conda
    package: coverage
    broken: '6.2'
    fixed: 6.3.3
    built-with: Python, optparse
    report: https://github.com/coveragepy/coveragepy/issues/1320
    checks: [p4-bad-args]
    at: [run]
    fault: With no settings file, the listed choice `run --concurrency=multiprocessing` ends in a traceback.
    shows: |
      echo 'x = 1' > a.py
      coverage run --concurrency=multiprocessing a.py 2>&1 | grep Traceback

  - id: creosote-not-utf8
    command: creosote
    registry: pypi
    package: creosote
    broken: 3.0.1
    fixed: 3.0.2
    built-with: Python, argparse
    report: https://github.com/fredrikaverpil/creosote/pull/209
    checks: [p4-bad-args]
    at: [""]
    fault: A project with a source file that is not UTF-8 ends in a traceback.
    shows: |
      printf '[project]\nname = "a"\nversion = "1"\ndependencies = ["six"]\n' > pyproject.toml
      mkdir src && printf '# caf\351\nimport six\n' > src/a.py
      creosote 2>&1 | grep Traceback

  - id: darker-not-utf8
    command: darker
    registry: pypi
    package: darker
    with: [black==22.3.0]
    broken: 1.4.2
    fixed: 1.5.0
    built-with: Python, argparse
    report: https://github.com/akaihola/darker/commit/619c09e4edc0363f183e56342841bb161e557cbe
    checks: [p4-bad-args]
    at: [""]
    fault: A committed source file in Latin-1 ends in a traceback.
    shows: |
      printf '# coding: latin-1\n# caf\351\n' > a.py
      git init -q . && git add a.py && git -c user.name=a -c user.email=a@example.com commit -qm a
      echo 'x=1' >> a.py
      darker a.py 2>&1 | grep Traceback

  - id: darker-revision-range
    command: darker
    registry: pypi
    package: darker
    with: [black==21.7b0, click==8.0.4]
    broken: 1.2.4
    fixed: 1.3.0
    built-with: Python, argparse
    report: https://github.com/akaihola/darker/commit/738f940a41a1ca19dfb847178b4540211a9ebd50
    checks: [p4-bad-args]
    at: [""]
    fault: '`--revision` with a range of commits, and neither `--diff` nor `--check`, ends in a traceback.'
    shows: |
      echo 'x=1' > a.py
      git init -q . && git add a.py && git -c user.name=a -c user.email=a@example.com commit -qm a
      darker --revision HEAD..HEAD a.py 2>&1 | grep Traceback

  - id: doxypypy-bom
    command: doxypypy
    registry: pypi
    package: doxypypy
    broken: 0.8.8.6
    fixed: 0.8.8.7
    built-with: Python, optparse
    report: https://github.com/Feneric/doxypypy/issues/25
    checks: [p4-bad-args]
    at: [""]
    fault: A source file with a byte-order mark ends in a traceback.
    shows: |
      printf '\357\273\277x = 1\n' > a.py
      doxypypy a.py 2>&1 | grep Traceback

  - id: ember-template-lint-print-pending-not-json
    command: ember-template-lint
    registry: npm
    package: ember-template-lint
    broken: 3.13.0
    fixed: 3.14.0
    built-with: JavaScript, yargs
    report: https://github.com/ember-template-lint/ember-template-lint/commit/cceab20098b40dfd2a9dc862fad7a48d7ebb7c0a
    checks: [p2-json-output]
    at: [""]
    fault: With `--print-pending`, `--format json` prints a sentence and a fragment of settings.
    shows: |
      echo '<p>a</p>' > a.hbs && echo 'module.exports = {};' > .template-lintrc.js
      ! ember-template-lint --format json --print-pending a.hbs | python3 -m json.tool

  - id: files-to-prompt-binary-file
    command: files-to-prompt
    registry: pypi
    package: files-to-prompt
    broken: '0.2'
    fixed: 0.2.1
    built-with: Python, Click
    report: https://github.com/simonw/files-to-prompt/commit/84df8a64ae4095c40f364d990537a5657a8e029d
    checks: [p4-bad-args]
    at: [""]
    fault: A folder with a binary file in it ends in a traceback.
    shows: |
      mkdir d && printf '\211PNG\r\n\032\n\0\0' > d/a.png
      files-to-prompt d 2>&1 | grep Traceback

  - id: flynt-not-utf8
    command: flynt
    registry: pypi
    package: flynt
    broken: '0.60'
    fixed: '0.61'
    built-with: Python, argparse
    report: https://github.com/ikamensh/flynt/commit/bd4d24672fbce6a974263b874963511276cd2b49
    checks: [p4-bad-args]
    at: [""]
    fault: A source file that is not UTF-8 ends in a traceback.
    shows: |
      printf '# caf\351\nx = 1\n' > a.py
      flynt a.py 2>&1 | grep Traceback

  - id: gersemi-not-utf8
    command: gersemi
    registry: pypi
    package: gersemi
    broken: 0.2.1
    fixed: 0.2.2
    built-with: Python, argparse
    report: https://github.com/BlankSpruce/gersemi/commit/01c1fccbd07a78eaf81870860d4501035c58bfb7
    checks: [p4-bad-args]
    at: [""]
    fault: A CMake file that is not UTF-8 ends in a traceback.
    shows: |
      printf '# caf\351\nproject(a)\n' > CMakeLists.txt
      gersemi CMakeLists.txt 2>&1 | grep Traceback

  - id: griffe-bom
    command: griffe
    registry: pypi
    package: griffe
    broken: 1.7.3
    fixed: 1.8.0
    built-with: Python, argparse
    report: https://github.com/mkdocstrings/griffe/issues/386
    checks: [p4-bad-args]
    at: [dump]
    fault: A module with a byte-order mark ends in a traceback.
    shows: |
      printf '\357\273\277x = 1\n' > a.py
      griffe dump -s . a 2>&1 | grep Traceback

  - id: nbqa-folder-without-notebooks
    command: nbqa
    registry: pypi
    package: nbqa
    with: [pyflakes==3.2.0, setuptools==79.0.1]
    broken: 0.3.6
    fixed: 0.4.0
    built-with: Python, argparse
    report: https://github.com/nbQA-dev/nbQA/pull/425
    checks: [p4-bad-args]
    at: [""]
    fault: A folder with no notebook in it ends in a traceback.
    shows: |
      mkdir d && echo a > d/a.txt
      nbqa pyflakes d 2>&1 | grep Traceback

  - id: optimize-images-cut-short
    command: optimize-images
    registry: pypi
    package: optimize-images
    with: [pillow==9.5.0, piexif==1.1.3]
    broken: 1.3.5
    fixed: 1.3.6
    built-with: Python, argparse
    report: https://github.com/victordomingos/optimize-images/issues/22
    checks: [p4-bad-args]
    at: [""]
    fault: A JPEG that cannot be read, such as one that is cut short, ends in a traceback.
    shows: |
      printf '\377\330\377' > a.jpg
      optimize-images a.jpg 2>&1 | grep Traceback

  - id: polyfile-format-explain-refused
    command: polyfile
    registry: pypi
    package: polyfile
    with: [setuptools==79.0.1]
    broken: 0.5.0
    fixed: 0.5.1
    built-with: Python, argparse
    report: https://github.com/trailofbits/polyfile/commit/d81c3aedfa4cc19f3d20937fa33f93641d12ab36
    checks: [p3-help-is-true]
    at: [""]
    fault: Help describes `--format explain`, and the parser refuses it.
    shows: |
      echo a > a.txt
      polyfile --help | grep -q explain && polyfile --format explain a.txt 2>&1 | grep 'invalid choice'

  - id: polyfile-format-file-refused
    command: polyfile
    registry: pypi
    package: polyfile
    broken: 0.5.6
    fixed: 0.6.0
    built-with: Python, argparse
    report: https://github.com/trailofbits/polyfile/issues/3497
    checks: [p3-help-is-true]
    at: [""]
    fault: Help names `--format file` as the default, and the parser refuses it.
    shows: |
      echo a > a.txt
      polyfile --format file a.txt 2>&1 | grep 'invalid choice'

  - id: pydoclint-not-utf8
    command: pydoclint
    registry: pypi
    package: pydoclint
    broken: 0.5.12
    fixed: 0.5.13
    built-with: Python, Click
    report: https://github.com/jsh9/pydoclint/pull/192
    checks: [p4-bad-args]
    at: [""]
    fault: A source file that is not UTF-8 ends in a traceback.
    shows: |
      printf '# caf\351\nx = 1\n' > a.py
      pydoclint a.py 2>&1 | grep Traceback

  - id: robocop-format-check-writes
    command: robocop
    registry: pypi
    package: robotframework-robocop
    with: [typer==0.16.0, click==8.1.8]
    broken: 6.5.0
    fixed: 6.5.1
    built-with: Python, Typer
    report: https://github.com/MarketSquare/robotframework-robocop/pull/1423
    checks: [p5-dry-run-behavioral]
    at: [format]
    fault: '`format --check`, which promises to leave files alone, rewrites them.'
    shows: |
      printf '*** test cases ***\nA\n  Log  hi\n' > a.robot && cp a.robot before
      robocop format --check a.robot > out 2>&1
      ! cmp -s a.robot before

  - id: semantic-release-noop-before-command
    command: semantic-release
    registry: pypi
    package: python-semantic-release
    with: [setuptools==79.0.1]
    broken: 4.4.0
    fixed: 4.5.0
    built-with: Python, Click
    report: https://github.com/python-semantic-release/python-semantic-release/commit/4fcc781d1a3f9235db552f0f4431c9f5e638d298
    checks: [p5-dry-run-behavioral]
    at: [version]
    fault: Given before the command, `--noop` is ignored, and `version` edits, commits and tags.
    shows: |
      printf '[semantic_release]\nversion_variable = a.py:__version__\n' > setup.cfg && echo "__version__ = '1.0.0'" > a.py
      git init -q -b master . && git config user.name a && git config user.email a@example.com
      git add . && git commit -qm 'fix: a'
      semantic-release --noop version > out 2>&1
      grep 1.0.1 a.py

  - id: tslint-out-in-missing-folder
    command: tslint
    registry: npm
    package: tslint
    with: [typescript@3.3.4000]
    broken: 5.12.1
    fixed: 5.13.0
    built-with: TypeScript, Commander
    report: https://github.com/palantir/tslint/pull/4507
    checks: [p4-bad-args]
    at: [""]
    fault: '`--out` with a path in a folder that does not exist ends in a stack trace.'
    shows: |
      echo 'let a = 1;' > a.ts && echo '{}' > tslint.json
      tslint --out missing/report.txt a.ts 2>&1 | grep '^    at '


api:
  - id: elasticdump-timeout-ignored
    command: elasticdump
    registry: npm
    package: elasticdump
    broken: 3.3.7
    fixed: 3.5.0
    built-with: JavaScript, optimist
    report: https://github.com/elasticsearch-dump/elasticsearch-dump/pull/471
    checks: [p7-timeout-behavioral]
    at: [""]
    fault: Waits without end for a silent input server although `--timeout` is given.
    shows: |
      node -e 'require("http").createServer(q => console.log(q.method, q.url)).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      timeout 12 elasticdump --input=http://127.0.0.1:8123/things --output=out.json --timeout=1000 --retryAttempts=1
      [ $? = 124 ] && grep GET requests

  - id: rdme-key-printed-after-upload
    command: rdme
    registry: npm
    package: rdme
    broken: 4.0.0
    fixed: 7.4.0
    built-with: JavaScript, command-line-args
    report: https://github.com/readmeio/rdme/pull/516
    checks: [p1-secret-not-shown]
    at: [openapi, swagger]
    fault: After an upload that the server accepts, prints the API key in a suggested command.
    shows: |
      node -e 'require("http").createServer((q, r) => q.resume().on("end", () => {
        console.log(q.method, q.url)
        r.writeHead(200, {"content-type": "application/json"}).end(JSON.stringify({}))
      })).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      echo '{"openapi":"3.0.0","info":{"title":"a","version":"1"},"paths":{}}' > api.json
      export NO_UPDATE_NOTIFIER=1 NODE_CONFIG='{"host":"http://127.0.0.1:8123"}'
      rdme openapi api.json --key=madeupkey12345 --id=1 --version=1.0.0 > out 2>&1
      grep madeupkey12345 out

  - id: pnpm-recursive-dry-run-publishes
    command: pnpm
    registry: npm
    package: pnpm
    broken: 5.4.0
    fixed: 5.4.6
    built-with: TypeScript, nopt
    report: https://github.com/pnpm/pnpm/issues/2712
    checks: [p5-dry-run-behavioral]
    at: [publish, recursive publish]
    fault: "`publish -r --dry-run` sends the packages to the registry."
    shows: |
      node -e 'require("http").createServer((q, r) => q.resume().on("end", () => {
        console.log(q.method, q.url)
        r.writeHead(404, {"content-type": "application/json"}).end(JSON.stringify({message: "refused"}))
      })).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      mkdir a
      echo '{"name":"made-up-package","version":"1.0.0"}' > a/package.json
      echo 'packages: [a]' > pnpm-workspace.yaml
      printf '%s\n' 'registry=http://127.0.0.1:8123/' '//127.0.0.1:8123/:_authToken=madeuptoken12345' 'fetch-retries=0' 'update-notifier=false' > "$HOME/.npmrc"
      pnpm publish -r --dry-run --no-git-checks
      grep PUT requests

  - id: ncu-registry-error-exits-zero
    command: ncu
    registry: npm
    package: npm-check-updates
    broken: 17.1.1
    fixed: 17.1.2
    built-with: TypeScript, Commander
    report: https://github.com/raineorshine/npm-check-updates/pull/1454
    checks: [p4-server-errors]
    at: [""]
    fault: Exits 0 when the registry answers 401 or 500.
    shows: |
      node -e 'require("http").createServer((q, r) => q.resume().on("end", () => {
        console.log(q.method, q.url)
        r.writeHead(500, {"content-type": "application/json"}).end(JSON.stringify({message: "refused"}))
      })).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      echo '{"dependencies":{"made-up-package":"1.0.0"}}' > package.json
      NO_UPDATE_NOTIFIER=1 ncu --registry http://127.0.0.1:8123 && grep GET requests

  - id: bugsnag-sourcemaps-refused-upload-exits-zero
    command: bugsnag-sourcemaps
    registry: npm
    package: bugsnag-sourcemaps
    broken: 1.0.7
    fixed: 1.1.0
    built-with: JavaScript, meow
    report: https://github.com/bugsnag/bugsnag-sourcemaps/issues/27
    checks: [p4-server-errors]
    at: ["", upload]
    fault: Exits 0 when the server refuses the upload.
    shows: |
      node -e 'require("http").createServer((q, r) => q.resume().on("end", () => {
        console.log(q.method, q.url)
        r.writeHead(401, {"content-type": "application/json"}).end(JSON.stringify({message: "refused"}))
      })).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      echo '{"version":3,"sources":[],"names":[],"mappings":""}' > a.js.map
      bugsnag-sourcemaps upload --api-key madeupkey12345 --app-version 1.0.0 --source-map a.js.map \
        --minified-url a.js --endpoint http://127.0.0.1:8123/ && grep POST requests

  - id: locize-server-error-exits-zero
    command: locize
    registry: npm
    package: locize-cli
    broken: 3.6.0
    fixed: 3.12.1
    built-with: JavaScript, Commander
    report: https://github.com/locize/locize-cli/blob/master/CHANGELOG.md
    checks: [p4-server-errors]
    at: [add, remove, download, get]
    fault: Exits 0 when the server answers with an error.
    shows: |
      node -e 'require("http").createServer((q, r) => q.resume().on("end", () => {
        console.log(q.method, q.url)
        r.writeHead(500, {"content-type": "application/json"}).end(JSON.stringify({message: "refused"}))
      })).listen(8123, "127.0.0.1")' > requests 2>&1 &
      trap "kill $!" EXIT
      sleep 2
      printf '%s\n' 'addPath=http://127.0.0.1:8123/add' 'getPath=http://127.0.0.1:8123/get' > "$HOME/.locize"
      locize add common title Hello --api-key madeupkey12345 --project-id p --language en && grep POST requests

  - id: pwpush-token-in-debug-output
    command: pwpush
    registry: pypi
    package: pwpush
    broken: 0.14.0
    fixed: 0.15.0
    built-with: Python, Typer
    report: https://github.com/pglombardo/pwpush-cli/pull/1306
    checks: [p1-secret-not-shown]
    at: [login, push, push-file, expire, audit, list]
    fault: With `--debug`, prints the headers of each request with the API token in them.
    shows: |
      cat > server.py <<'EOF'
      import http.server
      class H(http.server.BaseHTTPRequestHandler):
          def answer(self):
              self.rfile.read(int(self.headers.get("Content-Length") or 0))
              open("asked", "w").close()
              body = b'{"error": "Unauthorized"}'
              self.send_response(401)
              self.send_header("Content-Type", "application/json")
              self.send_header("Content-Length", str(len(body)))
              self.end_headers()
              self.wfile.write(body)
          do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer
      s = http.server.HTTPServer(("127.0.0.1", 0), H)
      open("port", "w").write(str(s.server_port))
      s.serve_forever()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      for pair in "url $url" "email me@example.com" "token madeup7token"; do pwpush config set $pair > /dev/null; done
      set -- list
      { pwpush --debug true "$@"; pwpush --debug "$@"; } > out 2>&1 < /dev/null
      [ -e asked ] && grep -q madeup7token out

  - id: cloudsmith-api-error-not-json
    command: cloudsmith
    registry: pypi
    package: cloudsmith-cli
    broken: 1.10.2
    fixed: 1.10.3
    built-with: Python, Click
    report: https://github.com/cloudsmith-io/cloudsmith-cli/pull/248
    checks: [p2-json-errors]
    at: [tokens list, tokens refresh, check rates, check service, push alpine, push cargo, push cocoapods, push composer, push conan, push conda, push cran, push dart, push deb, push docker, push generic, push go, push helm, push hex, push huggingface, push luarocks, push maven, push mcp, push nix, push npm, push nuget, push p2, push python, push raw, push rpm, push ruby, push skills, push swift, push terraform, push vagrant, push vsx, copy, delete, dependencies, download, entitlements list, entitlements create, entitlements delete, entitlements update, entitlements refresh, entitlements sync, entitlements restrict, repositories get, repositories create, repositories update, repositories delete, list dependencies, list distros, list entitlements, list packages, list repos, login, metrics entitlements, metrics packages, move, policy deny list, policy deny create, policy deny get, policy deny update, policy deny delete, policy license list, policy license update, policy license delete, policy vulnerability list, policy vulnerability create, policy vulnerability update, policy vulnerability delete, quarantine add, quarantine remove, quota history, quota limits, resync, status, tags list, tags add, tags clear, tags remove, tags replace, upstream cargo list, upstream cargo create, upstream cargo delete, upstream cargo update, upstream conda list, upstream conda create, upstream conda delete, upstream conda update, upstream cran list, upstream cran create, upstream cran delete, upstream cran update, upstream dart list, upstream dart create, upstream dart delete, upstream dart update, upstream deb list, upstream deb create, upstream deb delete, upstream deb update, upstream docker list, upstream docker create, upstream docker delete, upstream docker update, upstream go list, upstream go create, upstream go delete, upstream go update, upstream helm list, upstream helm create, upstream helm delete, upstream helm update, upstream hex list, upstream hex create, upstream hex delete, upstream hex update, upstream huggingface list, upstream huggingface create, upstream huggingface delete, upstream huggingface update, upstream maven list, upstream maven create, upstream maven delete, upstream maven update, upstream npm list, upstream npm create, upstream npm delete, upstream npm update, upstream nuget list, upstream nuget create, upstream nuget delete, upstream nuget update, upstream python list, upstream python create, upstream python delete, upstream python update, upstream rpm list, upstream rpm create, upstream rpm delete, upstream rpm update, upstream ruby list, upstream ruby create, upstream ruby delete, upstream ruby update, upstream swift list, upstream swift create, upstream swift delete, upstream swift update, whoami]
    fault: With `--output-format json`, an error from the server gives only prose and no JSON.
    shows: |
      cat > server.py <<'EOF'
      import http.server
      class H(http.server.BaseHTTPRequestHandler):
          def answer(self):
              self.rfile.read(int(self.headers.get("Content-Length") or 0))
              open("asked", "w").close()
              body = b'{"detail": "Forbidden"}'
              self.send_response(403)
              self.send_header("Content-Type", "application/json")
              self.send_header("Content-Length", str(len(body)))
              self.end_headers()
              self.wfile.write(body)
          do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer
      s = http.server.HTTPServer(("127.0.0.1", 0), H)
      open("port", "w").write(str(s.server_port))
      s.serve_forever()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      export CLOUDSMITH_API_HOST=$url CLOUDSMITH_API_KEY=madeup7token
      cloudsmith list repos -F json > out 2> err < /dev/null
      [ -e asked ] && grep -q 403 out err && ! python3 -m json.tool out && ! python3 -m json.tool err

  - id: swift-timeout-ignored-at-login
    command: swift
    registry: pypi
    package: python-swiftclient
    with: [python-keystoneclient==5.6.0]
    broken: 4.8.0
    fixed: 4.9.0
    built-with: Python, argparse
    report: https://bugs.launchpad.net/python-swiftclient/+bug/2126931
    checks: [p7-timeout-behavioral]
    at: [delete, download, list, post, copy, stat, upload, capabilities, info, auth]
    fault: With an application credential, waits on a silent login server in spite of `--timeout`.
    shows: |
      cat > server.py <<'EOF'
      import socket
      s = socket.create_server(("127.0.0.1", 0))
      open("port", "w").write(str(s.getsockname()[1]))
      held = []
      while True:
          held.append(s.accept())
          open("asked", "w").close()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      export OS_AUTH_URL=$url/v3 OS_AUTH_TYPE=v3applicationcredential
      export OS_APPLICATION_CREDENTIAL_ID=madeup OS_APPLICATION_CREDENTIAL_SECRET=madeup7token
      timeout 10 swift --timeout 1 --retries 0 list
      [ $? = 124 ] && [ -e asked ]

  - id: dclient-traceback-on-html-answer
    command: dclient
    registry: pypi
    package: dclient
    broken: "0.1a2"
    fixed: "0.2"
    built-with: Python, Click
    report: https://github.com/simonw/dclient/issues/11
    checks: [p4-server-errors]
    at: [query]
    fault: Ends in a traceback when the server answers with something that is not JSON.
    shows: |
      cat > server.py <<'EOF'
      import http.server
      class H(http.server.BaseHTTPRequestHandler):
          def answer(self):
              self.rfile.read(int(self.headers.get("Content-Length") or 0))
              open("asked", "w").close()
              body = b'<html><body>Forbidden</body></html>'
              self.send_response(403)
              self.send_header("Content-Type", "text/html")
              self.send_header("Content-Length", str(len(body)))
              self.end_headers()
              self.wfile.write(body)
          do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer
      s = http.server.HTTPServer(("127.0.0.1", 0), H)
      open("port", "w").write(str(s.server_port))
      s.serve_forever()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      dclient query "$url/data" "select 1" 2> err
      [ -e asked ] && grep -q Traceback err && grep -q JSONDecodeError err

  - id: toot-exit-0-on-server-error
    command: toot
    registry: pypi
    package: toot
    broken: 0.11.0
    fixed: 0.12.0
    built-with: Python, argparse
    report: https://github.com/ihabunek/toot/issues/14
    checks: [p4-server-errors]
    at: [whoami, timeline, whois, search, post, follow, unfollow, mute, unmute, block, unblock, upload]
    fault: Exits 0 when the server answers with an error.
    shows: |
      cat > server.py <<'EOF'
      import http.server
      class H(http.server.BaseHTTPRequestHandler):
          def answer(self):
              self.rfile.read(int(self.headers.get("Content-Length") or 0))
              open("asked", "w").close()
              body = b'{"error": "Server failed"}'
              self.send_response(500)
              self.send_header("Content-Type", "application/json")
              self.send_header("Content-Length", str(len(body)))
              self.end_headers()
              self.wfile.write(body)
          do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer
      s = http.server.HTTPServer(("127.0.0.1", 0), H)
      open("port", "w").write(str(s.server_port))
      s.serve_forever()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      mkdir -p "$HOME/.config/toot/instances"
      echo "local $url madeup madeup7secret" > "$HOME/.config/toot/instances/local"
      echo "local me madeup7token" > "$HOME/.config/toot/user.cfg"
      toot post hello > out 2>&1 < /dev/null && [ -e asked ] && grep -q "Server failed" out

  - id: binarylane-api-error-shown-as-result
    command: bl
    registry: pypi
    package: binarylane-cli
    broken: 0.14.0
    fixed: 0.15.1
    built-with: Python, argparse
    report: https://github.com/binarylane/binarylane-cli/pull/10
    checks: [p2-stderr-diagnostics, p4-server-errors]
    at: [action get, account invoice get, server data-usage get, domain list, domain get, domain delete, domain record list, domain record create, domain record get, domain record update, domain record delete, server failover-ip get, server failover-ip update, server failover-ip available, image get, image update, image download, ssh-key get, ssh-key update, ssh-key delete, load-balancer get, load-balancer update, load-balancer delete, load-balancer server create, load-balancer server delete, server ipv6-ptr-ns list, server ipv6-ptr-ns update, server metrics get, server metrics list, server action list, server action is-running, server action ping, server action uncancel, server action uptime, server action attach-backup, server action change-backup-schedule, server action change-offsite-backup-location, server action clone-using-backup, server action detach-backup, server action disable-backups, server action enable-backups, server action restore, server action password-reset, server action power-cycle, server action power-off, server action power-on, server action reboot, server action shutdown, server action change-advanced-features, server action change-kernel, server action change-partner, server action disable-selinux, server action rebuild, server action resize, server action add-disk, server action resize-disk, server action delete-disk, server action change-ipv6-reverse-nameservers, server action change-reverse-name, server action rename, server action enable-ipv6, server action change-network, server action change-vpc-ipv4, server get, server delete, server action get, server firewall list, server feature list, server backup list, server kernel list, server snapshot list, server alert get, server alert list, server software, server user-data, server console, software get, software operating-system, vpc get, vpc update, vpc delete, vpc patch, vpc members, action proceed, load-balancer rule create, load-balancer rule delete, server action change-threshold-alerts, server action change-manage-offsite-backup-copies, server action take-backup, server action change-advanced-firewall-rules, server action change-ipv6, server action change-port-blocking, server action change-separate-private-network-interface, server action change-source-and-destination-check, server backup upload]
    fault: Prints the body of a 404 answer on stdout as if it were the result, and exits 0.
    shows: |
      cat > server.py <<'EOF'
      import http.server
      class H(http.server.BaseHTTPRequestHandler):
          def answer(self):
              self.rfile.read(int(self.headers.get("Content-Length") or 0))
              open("asked", "w").close()
              body = b'{"title": "Not Found", "status": 404, "detail": "Missing"}'
              self.send_response(404)
              self.send_header("Content-Type", "application/json")
              self.send_header("Content-Length", str(len(body)))
              self.end_headers()
              self.wfile.write(body)
          do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = answer
      s = http.server.HTTPServer(("127.0.0.1", 0), H)
      open("port", "w").write(str(s.server_port))
      s.serve_forever()
      EOF
      python3 server.py > /dev/null 2>&1 &
      trap "kill $!" EXIT
      for i in $(seq 100); do [ -s port ] && break; sleep 0.1; done
      url=http://127.0.0.1:$(cat port)
      export BL_API_URL=$url BL_API_TOKEN=madeup7token
      bl server get 1 > out 2> err < /dev/null && [ -e asked ] && grep -q Missing out
