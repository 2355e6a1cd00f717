import type { Cookbook } from "./cookbook.js";
import type { Code } from "./recipe.js";

function globalSwitch(name: string, variable: string, help: string): Code {
  const env = `MYTOOL_${name.toUpperCase()}`;
  return {
    top: `var ${variable} bool`,
    options: `root.PersistentFlags().BoolVar(&${variable}, "${name}", isOn("${env}"), "${help} (env: ${env})")`,
  };
}

export const COBRA: Cookbook = {
  environment: {
    imports: '"os"\n"slices"\n"strings"',
    top: `
// isOn gives the default of a switch: isOn("MYTOOL_QUIET").
func isOn(variable string) bool {
	return !slices.Contains([]string{"", "0", "false", "no", "off"}, strings.ToLower(os.Getenv(variable)))
}`,
  },
  version: { root: 'root.Version = "1.0.0"' },
  examples: {
    examples: String.raw`const examples = "  mytool add milk\n  mytool list"`,
    root: "root.Example = examples",
  },
  jsonExample: { examples: String.raw`const examples = "  mytool add milk\n  mytool list\n  mytool list --json"` },
  commandExamples: { listHelp: 'list.Example = "  mytool list"', writeHelp: 'add.Example = "  mytool add milk"' },
  examplesCommand: {
    imports: '"fmt"',
    commands: `
root.AddCommand(&cobra.Command{
	Use:   "examples",
	Short: "Print worked examples",
	Args:  cobra.NoArgs,
	Run:   func(*cobra.Command, []string) { fmt.Println(examples) },
})`,
  },
  errors: {
    imports: '"errors"\n"fmt"\n"os"',
    top: `
const (
	exitFailure = 1
	exitUsage   = 2
)

type toolError struct {
	kind, code, message string
	exitCode            int
}

func (e toolError) Error() string { return e.message }`,
    report: `
func printError(e toolError) {
	fmt.Fprintln(os.Stderr, "error:", e.message)
	if e.kind == "usage" {
		fmt.Fprintln(os.Stderr, "Run 'mytool --help' for the usage.")
	}
}`,
    parse: `
root.SilenceErrors = true
root.SilenceUsage = true
started := false
cobra.OnInitialize(func() { started = true })
if cmd, err := root.ExecuteC(); err != nil {
	// cobra's errors have no type: bad usage is what stops a command from starting, or fails its own checks.
	failure := toolError{kind: "runtime", code: "failed", exitCode: exitFailure}
	if !started || errors.Join(cmd.ValidateArgs(cmd.Flags().Args()), cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups()) != nil {
		failure = toolError{kind: "usage", code: "bad-usage", exitCode: exitUsage}
	}
	if !errors.As(err, &failure) {
		failure.message = err.Error()
	}
	printError(failure)
	os.Exit(failure.exitCode)
}`,
  },
  quiet: {
    ...globalSwitch("quiet", "quiet", "print only results and errors"),
    imports: '"fmt"',
    status: 'if !quiet {\n\tfmt.Fprintln(os.Stderr, "Adding...")\n}',
  },
  verbose: {
    ...globalSwitch("verbose", "verbose", "print diagnostic detail"),
    imports: '"fmt"',
    detail: 'if verbose {\n\tfmt.Fprintln(os.Stderr, "Running", cmd.CommandPath())\n}',
  },
  json: {
    ...globalSwitch("json", "asJSON", "print JSON"),
    imports: '"encoding/json"',
    print: `
if asJSON {
	// A nil slice would be null.
	return json.NewEncoder(os.Stdout).Encode(map[string]any{"data": append([]Row{}, rows...)})
}
for _, row := range rows {
	fmt.Println(row.ID, row.Text)
}`,
  },
  jsonErrors: {
    imports: '"encoding/json"\n"slices"',
    report: `
func printError(e toolError) {
	fields := map[string]string{"error": e.code, "kind": e.kind, "message": e.message}
	if e.kind == "usage" {
		fields["hint"] = "Run 'mytool --help' for the usage."
	}
	if slices.Contains(os.Args, "--json") || isOn("MYTOOL_JSON") {
		json.NewEncoder(os.Stderr).Encode(fields)
		return
	}
	fmt.Fprintln(os.Stderr, "error:", e.message)
	if hint, ok := fields["hint"]; ok {
		fmt.Fprintln(os.Stderr, hint)
	}
}`,
  },
  schemaCommand: {
    imports: '_ "embed"\n"fmt"',
    top: "//go:embed schema/output.json\nvar schema string",
    commands: `
root.AddCommand(&cobra.Command{
	Use:   "schema",
	Short: "Print the JSON Schema of the output",
	Args:  cobra.NoArgs,
	Run:   func(*cobra.Command, []string) { fmt.Print(schema) },
})`,
  },
  plainFormats: {
    imports: '"fmt"\n"strings"',
    listOptions: 'list.Flags().Bool("raw", false, "print bare values")\nlist.Flags().Bool("tsv", false, "print TSV")',
    formats: String.raw`
raw, _ := cmd.Flags().GetBool("raw")
if tsv, _ := cmd.Flags().GetBool("tsv"); raw || tsv {
	for _, row := range rows {
		if raw {
			fmt.Println(row.Text)
		} else {
			fmt.Printf("%d\t%s\n", row.ID, strings.NewReplacer("\t", " ", "\n", " ").Replace(row.Text))
		}
	}
	return nil
}`,
  },
  limit: {
    imports: '"fmt"\n"os"\n"strconv"',
    listOptions: `
limit := list.Flags().Uint("limit", 100, "most results to print, or 0 for all (env: MYTOOL_LIMIT)")
if value, err := strconv.ParseUint(os.Getenv("MYTOOL_LIMIT"), 10, 0); err == nil {
	*limit = uint(value)
}`,
    cut: String.raw`
if limit, _ := cmd.Flags().GetUint("limit"); limit > 0 && uint(len(rows)) > limit {
	rows = rows[:limit]
	fmt.Fprintf(os.Stderr, "The list was cut after id %d.\n", rows[limit-1].ID)
}`,
  },
  cursor: {
    imports: '"slices"',
    listOptions: 'list.Flags().Int("after", 0, "start after this id, for the next page")',
    skip: `
after, _ := cmd.Flags().GetInt("after")
rows = slices.DeleteFunc(rows, func(row Row) bool { return row.ID <= after })`,
  },
  dryRun: {
    imports: '"fmt"',
    writeOptions:
      'add.Flags().Bool("dry-run", isOn("MYTOOL_DRY_RUN"), "say what would change, and change nothing (env: MYTOOL_DRY_RUN)")',
    write: `
if dryRun, _ := cmd.Flags().GetBool("dry-run"); dryRun {
	fmt.Fprintln(os.Stderr, "Dry run: nothing was written.")
} else if err := save(rows); err != nil {
	return err
}`,
  },
  completions: { root: "root.CompletionOptions = cobra.CompletionOptions{} // neither disabled nor hidden" },
};
