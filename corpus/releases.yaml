# Pairs of real releases, in named samples. `npm run releases` reads this, and docs/accuracy.md gives the method.
#
#   with   more packages to install beside both
#   break  what the changelog says that the new release broke; a pair of patch releases has none
#   shows  a shell line, run in an empty folder, that exits 0 only on the old release

first:
  - id: check-jsonschema
    command: check-jsonschema
    registry: pypi
    package: check-jsonschema
    old: 0.14.3
    new: 0.15.0
    built-with: Python, argparse
    break: check-jsonschema now prints schema validation errors on stdout instead of stderr.
    changelog: https://github.com/python-jsonschema/check-jsonschema/blob/HEAD/CHANGELOG.rst
    shows: echo '{"type":"object","required":["name"]}' > s.json; echo '{}' > d.json; check-jsonschema --schemafile s.json d.json 2>&1 >/dev/null | grep -q 'required property'
  - id: flake8
    command: flake8
    registry: pypi
    package: flake8
    old: 5.0.4
    new: 6.0.0
    built-with: Python, argparse
    break: flake8 no longer accepts the --diff flag.
    changelog: https://github.com/PyCQA/flake8/blob/HEAD/docs/source/release-notes/6.0.0.rst
    shows: flake8 --diff </dev/null
  - id: helm
    command: helm
    registry: conda
    package: kubernetes-helm
    old: 3.19.0
    new: 4.0.0
    built-with: Go, cobra
    break: helm version no longer accepts the --client flag.
    changelog: https://github.com/helm/helm-www/blob/HEAD/docs/changelog.md
    shows: helm version --client
  - id: lint-staged
    command: lint-staged
    registry: npm
    package: lint-staged
    old: 15.5.2
    new: 16.0.0
    built-with: JavaScript, commander
    break: lint-staged no longer accepts the --shell flag.
    changelog: https://github.com/lint-staged/lint-staged/blob/HEAD/CHANGELOG.md
    shows: git init -q . && git -c user.name=t -c user.email=t@example.com commit -q --allow-empty -m x && echo '{"*.js":"true"}' > .lintstagedrc.json && lint-staged --shell
  - id: mocha
    command: mocha
    registry: npm
    package: mocha
    old: 6.2.3
    new: 7.0.0
    built-with: JavaScript, yargs
    break: mocha dropped --watch-extensions, the alias of --extension, so the extensions given to it are now ignored.
    changelog: https://github.com/mochajs/mocha/blob/HEAD/CHANGELOG.md
    shows: mkdir test; echo 'it("a",function(){})' > test/a.foo; mocha --watch-extensions foo
  - id: pre-commit
    command: pre-commit
    registry: pypi
    package: pre-commit
    old: 2.19.0
    new: 2.20.0
    built-with: Python, argparse
    break: pre-commit gc, sample-config, validate-config and validate-manifest no longer accept --config.
    changelog: https://github.com/pre-commit/pre-commit/blob/HEAD/CHANGELOG.md
    shows: pre-commit sample-config --config x.yaml
  - id: rclone
    command: rclone
    registry: conda
    package: rclone
    old: 1.63.1
    new: 1.69.1
    built-with: Go, cobra
    break: rclone exits with 2 instead of 1 on syntax and usage errors, such as rclone copy with no operands.
    changelog: https://github.com/rclone/rclone/blob/HEAD/docs/content/changelog.md (v1.69.0)
    shows: rclone copy; test $? -eq 1
  - id: ruff
    command: ruff
    registry: pypi
    package: ruff
    old: 0.4.10
    new: 0.5.0
    built-with: Rust, clap
    break: ruff check no longer accepts the choice text for --output-format.
    changelog: https://github.com/astral-sh/ruff/blob/HEAD/changelogs/0.5.x.md
    shows: echo "x = 1" > a.py; ruff check --output-format text a.py
  - id: sqlite-utils
    command: sqlite-utils
    registry: pypi
    package: sqlite-utils
    old: 3.39.1
    new: "4.0"
    built-with: Python, click
    break: sqlite-utils insert and upsert no longer accept -d/--detect-types.
    changelog: https://github.com/simonw/sqlite-utils/blob/HEAD/docs/changelog.rst
    shows: printf 'a,b\n1,2\n' > t.csv; sqlite-utils insert t.db t t.csv --csv --detect-types
  - id: uv
    command: uv
    registry: pypi
    package: uv
    old: 0.6.17
    new: 0.7.0
    built-with: Rust, clap
    break: Subcommands of uv, such as uv run, no longer accept --version.
    changelog: https://github.com/astral-sh/uv/blob/HEAD/changelogs/0.7.x.md
    shows: uv run --version
second:
  - id: csvclean
    command: csvclean
    registry: pypi
    package: csvkit
    old: 1.5.0
    new: 2.0.0
    built-with: Python, argparse
    break: csvclean now fails unless a check or fix flag such as --length-mismatch is given (its --dry-run flag was also removed).
    changelog: https://github.com/wireservice/csvkit/blob/HEAD/CHANGELOG.rst
    shows: printf 'a,b\n1,2\n' > t.csv; csvclean t.csv
  - id: golangci-lint
    command: golangci-lint
    registry: conda
    package: golangci-lint
    old: 1.64.8
    new: 2.1.6
    built-with: Go, cobra
    break: golangci-lint run and linters no longer accept --disable-all, --enable-all and several other flags.
    changelog: https://github.com/golangci/golangci-lint/blob/HEAD/CHANGELOG.md (v2.0.0; the flags are listed in docs/content/docs/product/migration-guide.md)
    shows: golangci-lint run --disable-all --help
  - id: kubectl
    command: kubectl
    registry: conda
    package: kubernetes-client
    old: 1.25.3
    new: 1.29.4
    built-with: Go, cobra
    break: kubectl version no longer accepts the --short flag.
    changelog: https://github.com/kubernetes/kubernetes/blob/HEAD/CHANGELOG/CHANGELOG-1.28.md
    shows: kubectl version --client --short
  - id: maturin
    command: maturin
    registry: pypi
    package: maturin
    old: 0.15.3
    new: 1.0.0
    built-with: Rust, clap
    break: maturin build no longer accepts the --universal2 flag.
    changelog: https://github.com/PyO3/maturin/blob/HEAD/Changelog.md
    shows: maturin build --universal2 --help
  - id: npm-check-updates
    command: ncu
    registry: npm
    package: npm-check-updates
    old: 18.3.1
    new: 19.0.0
    built-with: TypeScript, commander
    break: The -ws short flag of ncu --workspaces became -w, which until then meant --workspace (-ws now reads as -w plus -s, silent).
    changelog: https://github.com/raineorshine/npm-check-updates/blob/HEAD/CHANGELOG.md
    shows: mkdir a; echo '{"name":"a"}' > a/package.json; echo '{"workspaces":["a"]}' > package.json; ncu -ws --no-root | grep -q a/package.json
  - id: prettier
    command: prettier
    registry: npm
    package: prettier
    old: 2.8.8
    new: 3.0.0
    built-with: JavaScript, minimist
    break: The --loglevel flag of prettier was renamed to --log-level, and the old name is now ignored with a warning.
    changelog: https://github.com/prettier/prettier/blob/HEAD/website/blog/2023-07-05-3.0.0.md
    shows: echo 'a;' > a.js; out=$(prettier --loglevel=silent --check a.js 2>&1) && test -z "$out"
  - id: redocly
    command: redocly
    registry: npm
    package: "@redocly/cli"
    old: 1.34.21
    new: 2.0.0
    built-with: TypeScript, yargs
    break: The redocly preview-docs command was removed.
    changelog: https://github.com/Redocly/redocly-cli/blob/HEAD/packages/cli/CHANGELOG.md
    shows: REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true redocly preview-docs --help | grep -q '^redocly preview-docs'
  - id: sqlfluff
    command: sqlfluff
    registry: pypi
    package: sqlfluff
    with:
      - click==8.1.7
    old: 2.3.5
    new: 3.0.0
    built-with: Python, click
    break: In the output of sqlfluff lint --format json, the fields line_no and line_pos were renamed to start_line_no and start_line_pos.
    changelog: https://github.com/sqlfluff/sqlfluff/blob/HEAD/CHANGELOG.md
    shows: echo 'SELECT a  from b' > q.sql; sqlfluff lint --dialect ansi --format json q.sql | grep -q '"line_no"'
  - id: typos
    command: typos
    registry: pypi
    package: typos
    old: 1.16.2
    new: 1.16.3
    built-with: Rust, clap
    break: typos now exits with 2 instead of 0 when it finds only disallowed words that have no correction.
    changelog: https://github.com/crate-ci/typos/blob/HEAD/CHANGELOG.md
    shows: printf '[default.extend-words]\nfoo = ""\n' > _typos.toml; echo foo > a.txt; typos a.txt
  - id: vulture
    command: vulture
    registry: pypi
    package: vulture
    old: "2.8"
    new: "2.9"
    built-with: Python, argparse
    break: vulture exits with 3 instead of 1 when it finds dead code.
    changelog: https://github.com/jendrikseipp/vulture/blob/HEAD/CHANGELOG.md
    shows: echo "import os" > a.py; vulture a.py; test $? -eq 1
patches:
  - id: pipx-patch
    command: pipx
    registry: pypi
    package: pipx
    old: 1.18.3
    new: 1.18.4
    built-with: Python, argparse
  - id: alembic-patch
    command: alembic
    registry: pypi
    package: alembic
    old: 1.20.0
    new: 1.20.1
    built-with: Python, argparse
  - id: sqlite-utils-patch
    command: sqlite-utils
    registry: pypi
    package: sqlite-utils
    old: 4.2.1
    new: 4.2.2
    built-with: Python, click
  - id: cookiecutter-patch
    command: cookiecutter
    registry: pypi
    package: cookiecutter
    old: 2.7.0
    new: 2.7.1
    built-with: Python, click
  - id: ruff-patch
    command: ruff
    registry: pypi
    package: ruff
    old: 0.17.7
    new: 0.17.8
    built-with: Rust, clap
  - id: git-cliff-patch
    command: git-cliff
    registry: pypi
    package: git-cliff
    old: 2.10.0
    new: 2.10.1
    built-with: Rust, clap
  - id: ast-grep-patch
    command: ast-grep
    registry: pypi
    package: ast-grep-cli
    old: 0.51.0
    new: 0.51.1
    built-with: Rust, clap
  - id: lefthook-patch
    command: lefthook
    registry: pypi
    package: lefthook
    old: 2.2.1
    new: 2.2.2
    built-with: Go, urfave/cli
  - id: svgo-patch
    command: svgo
    registry: npm
    package: svgo
    old: 4.0.1
    new: 4.0.2
    built-with: Node, commander
  - id: knex-patch
    command: knex
    registry: npm
    package: knex
    old: 3.2.9
    new: 3.2.10
    built-with: Node, commander
  - id: sequelize-cli-patch
    command: sequelize
    registry: npm
    package: sequelize-cli
    with:
      - sequelize@6.37.7
    old: 6.6.2
    new: 6.6.3
    built-with: Node, yargs
  - id: commitlint-patch
    command: commitlint
    registry: npm
    package: "@commitlint/cli"
    old: 20.5.2
    new: 20.5.3
    built-with: Node, yargs
  - id: yq-patch
    command: yq
    registry: conda
    package: go-yq
    old: 4.52.4
    new: 4.52.5
    built-with: Go, cobra
  - id: jq-patch
    command: jq
    registry: conda
    package: jq
    old: 1.8.1
    new: 1.8.2
    built-with: C, hand-written
  - id: xz-patch
    command: xz
    registry: conda
    package: xz
    old: 5.8.2
    new: 5.8.3
    built-with: C, getopt_long
