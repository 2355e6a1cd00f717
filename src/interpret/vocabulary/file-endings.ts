import { anyOf, sequence, wording } from "./wording.js";

/** Without their dots, as parts of other patterns. */
export const DATA_ENDING = /jsonl?|ndjson|ya?ml|toml|ini|xml|[ct]sv|txt|md|rst|html|svg|s?css|sql/;
const CODE_ENDING = /[cm]?[jt]sx?|py|rb|lua|sh|go|rs|c|tf|proto|dockerfile/;
/** These also end dotted commands and keys, such as `app.list`, so they count only where a file is expected. */
const WORDY_ENDING = /env|db|sqlite3?|log|conf|cfg|list|dat|patch|diff|cpp|java|php|graphql|ipynb/;
const BINARY_ENDING = /png|jpe?g|pdf|wav|zip|tar|t?gz|whl|xlsx|pem|crt/;

export const ENDS_AS_FILE = wording(sequence([/\./, anyOf([DATA_ENDING, CODE_ENDING]), "$"], ""), {
  matches: ["package.json", "src/main.rs"],
  rejects: ["app.list", "example.com", "json"],
});

export const FILE_NAME = wording(
  sequence([
    /^(?:\.\/)?(?:\w[\w.-]*\/)*[\w.-]*\./,
    anyOf([DATA_ENDING, CODE_ENDING, WORDY_ENDING, BINARY_ENDING]),
    "$",
  ]),
  {
    matches: ["notes.txt", "./data/rows.csv", ".env", "backup.tar.gz"],
    rejects: ["example.com", "/etc/notes.txt", "../notes.txt", "https://example.com/a.json", "*.py", "1.2"],
  },
);
