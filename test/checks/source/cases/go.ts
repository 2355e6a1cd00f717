import { go } from "../../../gather/source/support.js";

const main = (body, head = "") => `${head}\nfunc main() {\n${body}\n}`;
const flag = (body) => main(body, 'import "flag"');
const cobra = (body, fields = "") =>
  `import "github.com/spf13/cobra"\nvar rootCmd = &cobra.Command{Use: "notes", ${fields}}\nvar listCmd = &cobra.Command{Use: "list"}\n` +
  main(`rootCmd.AddCommand(listCmd)\n${body}\nrootCmd.Execute()`);
const urfave = (fields, body = "") =>
  main(`app := &cli.App{${fields}}\n${body}\napp.Run(os.Args)`, 'import "github.com/urfave/cli/v2"');
const flags = (one) => `Flags: []cli.Flag{${one}}`;
const listWith = (one) => `Commands: []*cli.Command{{Name: "list", ${flags(one)}}}`;
const QUIET = '&cli.BoolFlag{Name: "quiet"}';
const JSON_OUT = "json.NewEncoder(os.Stdout).Encode(rows)";
const LOGIN = 'import "github.com/pkg/browser"\nfunc Login() { browser.OpenURL(url) }';
const SERVE = 'http.ListenAndServe(":8080", nil)';
const PRINT = 'func Save() { fmt.Println("saved") }';
const refuse = (message) =>
  `func Check(kind string) error {\nswitch kind {\ncase "todo", "done":\nreturn nil\ndefault:\nreturn fmt.Errorf(${message})\n}\n}`;

export default {
  "p1-env-flags-source": {
    pass: [
      go(cobra('rootCmd.PersistentFlags().Bool("quiet", false, "say less")\nviper.BindEnv("quiet")')),
      go(urfave(flags('&cli.BoolFlag{Name: "quiet", EnvVars: []string{"NOTES_QUIET"}}'))),
      go(flag('flag.Bool("quiet", os.Getenv("NOTES_QUIET") != "", "say less")')),
    ],
    miss: [
      go(cobra('rootCmd.PersistentFlags().BoolVarP(&quiet, "quiet", "q", false, "say less")')),
      go(urfave(flags(QUIET))),
      go(flag('flag.Duration("timeout", time.Second, "how long to wait")')),
    ],
    skip: [
      go('type Backend struct {\n\tTimeout int `option:"timeout" help:"how long"`\n}'),
      go(cobra('listCmd.Flags().String("reporter", "", "Filter by reporter")')),
    ],
  },
  "p1-headless-auth": {
    pass: [go(flag('flag.Bool("no-browser", false, "print the address")'), { auth: LOGIN })],
    miss: [go("", { auth: LOGIN })],
  },
  "p1-tty-detection-source": {
    pass: [go(main('if term.IsTerminal(fd) { fmt.Print("\\033[31mno") }')), go('import "github.com/fatih/color"')],
    miss: [go(main("fmt.Scanln(&answer)"))],
  },
  "p2-structured-output": {
    pass: [
      go(flag(`flag.String("type", "text", "Report type: text or json")\n${JSON_OUT}`)),
      go(cobra(`rootCmd.PersistentFlags().StringP("output", "o", "text", "text or json")\n${JSON_OUT}`)),
      go(urfave(flags('&cli.BoolFlag{Name: "json"}'), JSON_OUT)),
      go(flag(`newFlag("j", "to-json", false)\n${JSON_OUT}`)),
    ],
    miss: [go(flag(`flag.String("output", "", "file to write")\n${JSON_OUT}`))],
  },
  "p2-output-module": {
    pass: [go("", { output: 'func Show(w io.Writer) { fmt.Fprintln(w, "saved") }' })],
    miss: [go("", { store: PRINT, sync: PRINT })],
  },
  "p4-try-parse": {
    pass: [
      go(cobra("", "SilenceErrors: true")),
      go(urfave("OnUsageError: report"), { store: 'func Read() { flag.NewFlagSet("line", flag.ExitOnError) }' }),
      go(flag('flag.NewFlagSet("notes", flag.ContinueOnError)')),
    ],
    miss: [
      go(flag("flag.Parse()")),
      go(cobra("", "SilenceUsage: true")),
      go(urfave("")),
      go(flag('flag.Bool("json", false, "")\nflag.Parse()')),
    ],
  },
  "p4-exit-codes": {
    pass: [go(main("os.Exit(exitUsage)", "const exitUsage = 2"))],
    miss: [go(main("os.Exit(2)")), go(main("os.Exit(run())", "func run() int { return 3 }"))],
  },
  "p4-process-exit": {
    pass: [{ ...go(""), "cmd/root.go": "package cmd\nfunc Execute() { os.Exit(1) }" }],
    miss: [
      go("", { store: 'import sys "os"\nfunc f() { sys.Exit(1) }' }),
      go("", { store: "func f() { log.Fatal(err) }" }),
    ],
  },
  "p4-error-types": {
    pass: [
      go('type NotFound struct{}\nfunc (NotFound) Error() string { return "no" }'),
      go('var ErrGone = errors.New("gone")'),
    ],
    miss: [go('func f() error { return errors.New("no") }')],
  },
  "p4-enumerate-valid-set": {
    skip: [go(main('if u.Scheme != "http" && u.Scheme != "https" { log.Fatal("unsupported protocol") }'))],
    pass: [
      go("", { store: refuse('"unknown kind %q (todo, done)", kind') }),
      go(refuse('"unknown kind %q: %v", kind, validKinds')),
    ],
    miss: [go("", { store: refuse('"unknown kind %q", kind') })],
  },
  "p6-no-color": {
    pass: [
      go('import "github.com/fatih/color"'),
      go(main('if os.Getenv("NO_COLOR") == "" { fmt.Print("\\033[31mno") }')),
    ],
    miss: [go('const red = "\\x1b[31m" // NO_COLOR')],
  },
  "p6-no-pager": {
    pass: [go(main('if os.Getenv("PAGER") != "" { exec.Command("less") }'))],
    miss: [go(main('exec.Command("less", "-R")'))],
  },
  "p6-timeout": {
    pass: [
      go(flag('flag.Duration("timeout", 0, "wait")\nhttp.Get(url)')),
      go(flag('flag.Int("t", 20, "Timeout in seconds")\nhttp.Get(url)')),
    ],
    miss: [go(main("web.Get(url)", 'import web "net/http"'))],
  },
  "p6-global-flags": {
    skip: [go(flag('fs.Bool("json", false, "print JSON")\nif os.Args[1] == "completions" {}'))],
    pass: [
      go(
        flag(
          'fs := flag.NewFlagSet("notes", flag.ExitOnError)\nfs.Bool("json", false, "print JSON")\nswitch fs.Arg(0) { case "list": }',
        ),
      ),
      go(cobra('rootCmd.PersistentFlags().Bool("json", false, "print JSON")')),
      go(urfave(`${flags(QUIET)}, ${listWith("")}`)),
    ],
    miss: [
      go(cobra('listCmd.Flags().Bool("json", false, "print JSON")')),
      go(urfave(listWith(QUIET))),
      go(flag('list := flag.NewFlagSet("list", flag.ExitOnError)\nlist.Bool("json", false, "print JSON")')),
    ],
  },
  "p6-sigterm": {
    pass: [go(main(`signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)\n${SERVE}`))],
    miss: [
      go(flag('flag.Bool("follow", false, "keep printing the log")')),
      go(main(`signal.Notify(stop, os.Interrupt)\n${SERVE}`)),
      go(main("for {\nselect {\ncase <-ticker.C:\npoll()\n}\n}")),
    ],
    skip: [
      go(flag('flag.Bool("follow", false, "follow links")')),
      go("", { diagnostics: `func Start() { ${SERVE} }` }),
    ],
  },
  "p7-naked-println": {
    pass: [go(main('fmt.Println("hi")'), { store: 'func f() { fmt.Fprintln(os.Stderr, "no") }' })],
    miss: [go("", { store: PRINT })],
  },
  "p7-output-clamping": {
    skip: [go(urfave('Commands: []*cli.Command{{Name: "watch-list"}}'))],
    pass: [
      go(cobra('listCmd.Flags().IntVar(&limit, "limit", 30, "at most")')),
      go(urfave(listWith('&cli.IntFlag{Name: "limit", Value: 30}'))),
    ],
    miss: [go(cobra("")), go(cobra('listCmd.Flags().Int("limit", 0, "at most")'))],
  },
};
