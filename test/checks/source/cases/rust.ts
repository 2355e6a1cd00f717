import { rust } from "../../../gather/source/support.js";

const derive = (fields, body = "", rest = "") =>
  `use clap::{Parser, Subcommand};\n#[derive(Parser)]\nstruct Cli {\n${fields}\n}\n${rest}\nfn main() {\n${body}\n}`;
const builder = (chain, body = "") =>
  `use clap::{arg, Arg, ArgAction, Command};\nfn main() {\nCommand::new("notes")${chain};\n${body}\n}`;
const main = (body, head = "") => `${head}\nfn main() {\n${body}\n}`;
const commands = (variants) => `#[derive(Subcommand)]\nenum Action { ${variants} }`;
const QUIET = "#[arg(short, long)]\nquiet: bool,";
const JSON_FLAG = "#[arg(long)]\njson: bool,";
const JSON_OUT = 'println!("{}", serde_json::to_string(&rows)?);';
const LOGIN = "fn login() { webbrowser::open(&url); }";
const SERVE = 'let listener = std::net::TcpListener::bind("127.0.0.1:0");';
const parseFormat = (message) =>
  `fn parse(text: &str) { match text { "json" => Ok(1), "text" => Ok(2), _ => Err(${message}) } }`;
const PRINT = 'pub fn save() { println!("saved"); }';

export default {
  "p1-env-flags-source": {
    pass: [
      rust(derive('#[arg(long, env = "NOTES_QUIET")]\nquiet: bool,')),
      rust(builder('.arg(Arg::new("quiet").long("quiet").env("NOTES_QUIET"))')),
      rust(derive(QUIET, 'std::env::var("NOTES_QUIET");')),
    ],
    miss: [
      rust(derive('#[arg(long, value_name("FORMAT"))]\nformat: String,')),
      rust(derive("/// Also see the env\n#[arg(long)]\nverbose: bool,")),
      rust(builder('.arg(arg!(-q --quiet "Say less"))')),
      rust(builder('.arg(Arg::new("format").long("format").value_name("FORMAT"))')),
      rust(derive('#[arg(long, value_name = "FORMAT")]\nformat: Format,')),
    ],
    skip: [rust(derive("#[arg(long)]\nfmt: bool,\n#[arg(long, hide = true)]\ndebug: bool,"))],
  },
  "p1-headless-auth": {
    pass: [rust(derive("#[arg(long)]\nno_browser: bool,", "", LOGIN))],
    miss: [
      rust(main("", LOGIN)),
      rust(derive("", "match action { Action::Login => open::that(url) }", commands("Login"))),
    ],
    skip: [rust(main("", "fn docs() { webbrowser::open(&url); }"))],
  },
  "p1-tty-detection-source": {
    pass: [
      rust(main('if stdout().is_terminal() { println!("\\x1b[31mno"); }')),
      rust(main("", "use colored::Colorize;")),
    ],
    miss: [rust(main('println!("\\x1b[31mno"); // is_terminal()'))],
    skip: [rust(main(""))],
  },
  "p2-structured-output": {
    pass: [
      rust(derive("#[arg(long)]\njson: bool,", "view.display_json();")),
      rust(derive("#[arg(long)]\njson: bool,", JSON_OUT)),
      rust(derive("#[arg(long, value_enum)]\noutput: Style,", JSON_OUT, "enum Style { Text, Json }")),
      rust(builder('.arg(Arg::new("export-json").long("export-json"))', JSON_OUT)),
    ],
    miss: [
      rust(derive("#[arg(long)]\njson: bool,")),
      rust(derive("#[arg(long)]\noutput: PathBuf,", JSON_OUT)),
      rust(derive("/// Serialize data items as a JSON object\n#[arg(long)]\njson: bool,", JSON_OUT)),
    ],
  },
  "p2-output-module": {
    pass: [
      rust(main(""), {
        table: ["head", "row", "total"].map((part) => `fn print_${part}(out: W) { writeln!(out, "-"); }`).join("\n"),
      }),
      rust(main("output::save();", "mod output;"), { output: PRINT }),
    ],
    miss: [rust(main('println!("hi");'), { store: PRINT, sync: PRINT, logger: 'fn warn() { eprintln!("no"); }' })],
    skip: [rust(main('println!("hi");'))],
  },
  "p4-try-parse": {
    pass: [
      rust(derive("", "match Cli::try_parse() { _ => {} }")),
      rust(builder(".try_get_matches()")),
      rust(main("Cli::parse();"), {
        args: derive("", "", "impl Cli { fn parse() { Self::try_parse_from(args()); } }"),
      }),
    ],
    miss: [
      rust(builder(".get_matches()")),
      rust(derive(JSON_FLAG), { load: "impl Cli { fn load() { Self::parse(); } }" }),
      rust(derive(JSON_FLAG, "Cli::parse(); Uuid::try_parse(text);")),
      rust(builder(".arg(arg!(--json)).get_matches()")),
      rust(main("args::Notes::from_args();"), { args: "#[derive(StructOpt)]\npub struct Notes;" }),
    ],
    skip: [rust(main("Config::parse();"))],
  },
  "p4-exit-codes": {
    pass: [
      rust(main("std::process::exit(USAGE); std::process::exit(1);", "const USAGE: i32 = 2;")),
      rust(
        main("", "fn from(status: Status) -> ExitCode {\nmatch status {\nStatus::Usage => ExitCode::from(2),\n}\n}"),
      ),
    ],
    miss: [
      rust(main("let code = if usage { 2 } else { 0 };\nstd::process::exit(code);")),
      rust(main("process::exit(78);", "use std::process;")),
      rust(main("ExitCode::from(2)")),
    ],
    skip: [rust(main(""))],
  },
  "p4-process-exit": {
    pass: [rust(main("std::process::exit(1);"), { store: "// std::process::exit(1)\nfn f() { span.exit(); }" })],
    miss: [rust(main(""), { store: "use std::process::exit as quit;\nfn f() { quit(1); }" })],
  },
  "p4-error-types": {
    pass: [
      rust(main("", "#[derive(Debug, thiserror::Error)]\nenum Failure { Io }")),
      rust(main("", "struct StoreError(String);")),
    ],
    miss: [rust(main('anyhow::bail!("no");'))],
  },
  "p4-enumerate-valid-set": {
    pass: [
      rust(main("", "#[derive(Clone, ValueEnum)]\nenum Format { Text }")),
      rust(main(""), { kind: parseFormat('format!("invalid format {text}: expected text or json")') }),
      rust(main('if !FORMATS.contains(&text) { bail!("invalid format {text}, not in {FORMATS:?}"); }')),
    ],
    miss: [
      rust(main(""), { kind: parseFormat('"invalid format".into()') }),
      rust(main('if !FORMATS.contains(&text) { bail!("bad format"); }')),
    ],
    skip: [rust(main(""))],
  },
  "p6-no-color": {
    pass: [
      rust(main("text.if_supports_color(Stdout, red);", "use owo_colors::OwoColorize;")),
      rust(main('if env::var_os("NO_COLOR").is_none() { println!("\\x1b[31mno"); }')),
      rust(main("", "use colored::*;")),
      rust(main("", "use anstream::println;\nuse owo_colors::OwoColorize;")),
    ],
    miss: [rust(main('// NO_COLOR\nprintln!("NO_COLOR is ignored");', "use owo_colors::OwoColorize;"))],
    skip: [rust(main(""))],
  },
  "p6-no-pager": {
    pass: [rust(derive("#[arg(long)]\nno_pager: bool,", 'Command::new("less").spawn();'))],
    miss: [rust(main('std::process::Command::new("less").spawn();'))],
    skip: [rust(main('println!("less is more");'))],
  },
  "p6-timeout": {
    pass: [rust(derive("#[arg(long)]\ntimeout: u64,", "reqwest::blocking::get(url);"))],
    miss: [rust(derive("#[arg(long)]\nidle_timeout: u64,", "ureq::get(url).call();"))],
    skip: [rust(main(""))],
  },
  "p6-global-flags": {
    pass: [rust(derive("#[arg(long, global = true)]\nquiet: bool,", "", commands("Add")))],
    miss: [
      rust(derive(QUIET, "", commands("Add"))),
      rust(builder('.arg(Arg::new("json").long("json")).subcommand(Command::new("add"))')),
    ],
    skip: [rust(derive(QUIET))],
  },
  "p6-sigterm": {
    pass: [
      rust(main(`${SERVE} signal(SignalKind::terminate());`)),
      rust(main(`${SERVE} ctrlc::set_handler(stop);`), {}, 'ctrlc = { version = "3", features = ["termination"] }'),
    ],
    miss: [
      rust(main(`${SERVE} ctrlc::set_handler(stop);`), {}, 'ctrlc = "3"'),
      rust(main("while running.load(SeqCst) { poll(); sleep(pause); }")),
    ],
    skip: [rust(main("loop { if ready() { break; } sleep(pause); }"))],
  },
  "p7-naked-println": {
    pass: [rust(main('println!("hi");'), { output: PRINT, store: 'fn f() { eprintln!("no"); }' })],
    miss: [rust(main(""), { store: PRINT })],
    skip: [rust(main('println!("hi");'))],
  },
  "p7-output-clamping": {
    pass: [rust(derive("", "rows.take(limit);", commands("List { #[arg(long, default_value_t = 50)] limit: usize }")))],
    miss: [
      rust(derive("", "rows.take(limit.unwrap_or(usize::MAX));", commands("List"))),
      rust(derive("", "", commands("List"))),
      rust(derive("", "", commands("Search { #[arg(long)] limit: Option<usize> }"))),
    ],
    skip: [rust(derive("", "", commands("Add,\n/// Show the supported shells\nList")))],
  },
  "code-unwrap": {
    pass: [rust(main('read().unwrap_or(1); read().expect("why"); // read().unwrap()'))],
    miss: [rust(main("read().unwrap();")), rust(main('println!("{}", vec![read().unwrap()].len());'))],
  },
};
