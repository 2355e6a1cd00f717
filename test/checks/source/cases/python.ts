import { python } from "../../../gather/source/support.js";

const argparse = (...lines) =>
  `import argparse, json, os, sys\nparser = argparse.ArgumentParser()\n${lines.join("\n")}\nargs = parser.parse_args()`;
const click = (decorators, body = "pass") =>
  `import click, json\n@click.command()\n${decorators}\ndef main(**options):\n    ${body}`;
const clickGroup = (onGroup, onCommand) =>
  `import click\n@click.group()\n${onGroup}\ndef main(): pass\n@main.command("list")\n${onCommand}\ndef list_notes(): pass`;
const typer = (parameters, body = "pass", name = "show") =>
  `import json, typer\napp = typer.Typer()\n@app.command()\ndef ${name}(${parameters}):\n    ${body}`;
const SUBPARSERS = 'commands = parser.add_subparsers()\nlisting = commands.add_parser("list")';
const LOGIN = "import webbrowser\ndef login():\n    webbrowser.open(url)";
const LOOP = "import signal, time\ndef main():\n    while True:\n        poll()\n        time.sleep(1)";
const PRINT = 'def save():\n    print("saved")';
const LESS = 'import subprocess\nsubprocess.run(["less"], input=text)';
const refuse = (message) => `def check(kind):\n    if kind not in KINDS:\n        raise ValueError(f"${message}")`;

export default {
  "p1-env-flags-source": {
    pass: [
      python(argparse('parser.add_argument("--quiet", default=os.environ.get("NOTES_QUIET"))')),
      python(click('@click.option("--verbose", is_flag=True, envvar="NOTES_VERBOSE")')),
      python(`${click('@click.option("--quiet")')}\nmain(auto_envvar_prefix="NOTES")`),
      python(typer('quiet: Annotated[bool, typer.Option(envvar="NOTES_QUIET")] = False')),
      python(argparse('parser.add_argument("--quiet", default=setting(config, "QUIET"))')),
    ],
    miss: [
      python(argparse('parser.add_argument("--format", metavar="FORMAT")')),
      python(click('@click.option("--json", "as_json", is_flag=True)')),
      python(typer("verbose: bool = False")),
    ],
    skip: [
      python(argparse('parser.add_argument("--format", choices=["A4", "Letter"])')),
      python(click('@click.option("--formatter", is_flag=True)')),
    ],
  },
  "p1-headless-auth": {
    pass: [
      python(`${LOGIN}\nREDIRECT = "urn:ietf:wg:oauth:2.0:oob"`),
      python(argparse('parser.add_argument("--no-browser")'), { auth: LOGIN }),
      python(`${LOGIN}\ndef device_code_login(): pass`),
    ],
    miss: [python(LOGIN)],
  },
  "p1-tty-detection-source": {
    pass: [
      python('colour = sys.stdout.isatty() and "NO_COLOR" not in os.environ'),
      python('import sys\nif sys.stdin.isatty():\n    input("Name? ")'),
      python(click("", 'click.echo("\\033[31mno")')),
    ],
    miss: [python('input("Name? ")'), python(click("", 'print("\\033[31mno")'))],
  },
  "p2-structured-output": {
    pass: [
      python(click('@click.option("--porcelain", is_flag=True, help="Print rows as JSON")', "print(json.dumps(rows))")),
      python(argparse('parser.add_argument("--output", choices=["text", "json"])', "print(json.dumps(rows))")),
      python(click('@click.option("--json", "as_json", is_flag=True)', "click.echo(json.dumps(rows))")),
      python(typer('as_json: bool = typer.Option(False, "--json")', "typer.echo(json.dumps(rows))")),
      python(typer("output: Format = Format.text", "typer.echo(json.dumps(rows))")),
    ],
    miss: [
      python(
        click('@click.option("--raw", is_flag=True, help="Print JSON strings as text")', "print(json.dumps(rows))"),
      ),
      python(argparse('parser.add_argument("--json", help="Load notes from this file")', "json.dump(rows, store)")),
      python(argparse('parser.add_argument("--format", choices=["text", "csv"])', "json.dump(rows, store)")),
      python(argparse('parser.add_argument("--output", help="file to write")', "json.dump(config, file)")),
    ],
  },
  "p2-output-module": {
    pass: [
      python("from .render import table\nprint(table())", { render: 'def table(): return ""' }),
      python("from . import output", { output: PRINT }),
    ],
    miss: [python("run()", { store: PRINT, sync: PRINT })],
    skip: [python('print("hi")')],
  },
  "p4-try-parse": {
    pass: [
      python(
        "import argparse\nclass Parser(argparse.ArgumentParser):\n    def error(self, message):\n        raise Usage(message)\nParser().parse_args()",
      ),
      python(`${click("")}\nmain(standalone_mode=False)`),
      python(`${typer("")}\napp(standalone_mode=False)`),
    ],
    miss: [
      python(argparse()),
      python(argparse('parser.add_argument("--json")')),
      python(click('@click.option("--json")')),
      python(typer("json: bool = False")),
    ],
  },
  "p4-exit-codes": {
    pass: [python("def main():\n    status = 404\n    sys.exit(1)"), python("import sys\nUSAGE = 2\nsys.exit(USAGE)")],
    miss: [
      python("import sys\nsys.exit(3)"),
      python("import sys\ndef main():\n    return 2\nsys.exit(main())"),
      python("def main():\n    return 2"),
      python(typer("", "raise typer.Exit(code=4)")),
    ],
  },
  "p4-sys-exit": {
    pass: [
      python("pass", { "main/application": "raise SystemExit(0)" }),
      python("import sys\nsys.exit(1)", { store: 'import sys\nif __name__ == "__main__":\n    sys.exit(demo())' }),
      python("pass", { store: "def exit():\n    pass\nexit()" }),
    ],
    miss: [
      python("pass", { store: "import sys as system\nsystem.exit(1)" }),
      python("pass", { store: "from sys import exit as stop\nstop(1)" }),
      python("pass", { store: "def f():\n    raise SystemExit" }),
    ],
  },
  "p4-error-types": { pass: [python("class NotFound(Exception): pass")], miss: [python('raise ValueError("no")')] },
  "p4-enumerate-valid-set": {
    pass: [
      python(refuse("Valid kinds are todo, done")),
      python(argparse('parser.add_argument("--kind", choices=KINDS)')),
      python(click('@click.option("--kind", type=click.Choice(KINDS))')),
      python(refuse("unknown kind {kind}; pick from {KINDS}")),
      python(typer("kind: Kind = Kind.todo"), { kinds: "class Kind(str, Enum):\n    todo = 'todo'" }),
    ],
    miss: [python("pass", { store: refuse("unknown kind {kind}") })],
    skip: [python(typer(""), { store: "class State(str, Enum):\n    done = 'done'" })],
  },
  "p6-no-color": {
    pass: [
      python("from rich.console import Console"),
      python('import os\nRED = "" if os.getenv("NO_COLOR") else "\\033[31m"'),
    ],
    miss: [
      python('"""Honours NO_COLOR."""\nfrom colorama import Fore'),
      python(click("", 'click.secho("no", fg="red")')),
    ],
  },
  "p6-no-pager": {
    pass: [python("import pydoc\npydoc.pager(text)"), python(argparse('parser.add_argument("--no-pager")', LESS))],
    miss: [python(LESS)],
  },
  "p6-timeout": {
    pass: [python(argparse('parser.add_argument("--timeout")'), { api: "import requests\nrequests.get(url)" })],
    miss: [
      python("from urllib.request import urlopen as get\nget(url, timeout=5)"),
      python("import urllib.request\nurllib.request.urlopen(url)"),
    ],
  },
  "p6-global-flags": {
    pass: [
      python(argparse(SUBPARSERS, 'parser.add_argument("--json")')),
      python(
        argparse(
          'flags.add_argument("--json")',
          'parser.add_subparsers().add_parser("list", parents=[colours, flags])',
        ),
      ),
      python(argparse(SUBPARSERS, 'def add_output_flags(each):\n    each.add_argument("--json")')),
      python(clickGroup('@click.option("--quiet")', "")),
      python(`${typer("")}\n@app.callback()\ndef options(quiet: bool = False): pass`),
    ],
    miss: [
      python(argparse(SUBPARSERS, 'listing.add_argument("--json")')),
      python(clickGroup("", '@click.option("--json")')),
      python(`${typer("quiet: bool = False")}\n@app.command()\ndef add(): pass`),
    ],
    skip: [
      python('import click as c\n@c.command()\n@c.option("--json")\ndef main(json): pass'),
      python(argparse(SUBPARSERS), { other: argparse('parser.add_argument("--quiet")') }),
      python(typer("quiet: bool = False")),
    ],
  },
  "p6-sigterm": {
    pass: [python(`${LOOP}\nsignal.signal(signal.SIGTERM, stop)`)],
    miss: [
      python(`${LOOP}\nsignal.signal(signal.SIGINT, stop)`),
      python("server.serve_forever()"),
      python(
        "def watch():\n    while True:\n        try:\n            time.sleep(1)\n        except KeyboardInterrupt:\n            break",
      ),
    ],
  },
  "p7-naked-println": {
    pass: [python('print("hi")', { output: PRINT, store: 'import sys\nprint("no", file=sys.stderr)' })],
    miss: [python("pass", { store: PRINT })],
  },
  "p7-output-clamping": {
    pass: [
      python(argparse(SUBPARSERS), { store: "def list_notes(limit=50):\n    return rows[:limit]" }),
      python(argparse(SUBPARSERS, 'listing.add_argument("--limit", type=int, default=20)')),
      python(clickGroup("", '@click.option("--limit", default=None, help="Defaults to 3")')),
      python(typer("limit: int = 20", "pass", "search")),
    ],
    miss: [python(argparse(SUBPARSERS)), python(clickGroup("", '@click.option("--limit", type=int)'))],
    skip: [python(typer("", '"""Show the location of the config file."""', "find"))],
  },
  "code-bare-except": {
    pass: [python("try:\n    work()\nexcept Exception:\n    pass  # except:")],
    miss: [python("try:\n    work()\nexcept:\n    pass")],
  },
};
