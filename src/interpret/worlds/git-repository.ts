import { bigEndian, bytesOf, digestOf, fromHex } from "../../base/bytes.js";

type Files = Record<string, string | Buffer>;

interface Commit {
  message: string;
  /** All that the commit holds, sorted by name. */
  files: Readonly<Record<string, string>>;
}

const SIGNATURE = "a <a@example.com> 1704153600 +0000";
const SETTINGS = "[core]\n\trepositoryformatversion = 0\n[user]\n\tname = a\n\temail = a@example.com\n";
const REMOTE = ".git/origin.git";
const TAG = "v1.0.0";
const BRANCH = "alpha";

const EMPTY: Commit = { message: "feat: alpha", files: {} };
const FIRST: Commit = { ...EMPTY, files: { "README.md": "# Alpha\n" } };
const SECOND: Commit = { message: "fix: beta", files: { ...FIRST.files, "notes.txt": "beta\n" } };

/** Adds an object to the files, and gives its id. */
function store(files: Files, type: string, body: Buffer): string {
  const object = bytesOf(`${type} ${body.length}\0`, body);
  const id = digestOf("sha1", object).toString("hex");
  files[`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`] = object;
  return id;
}

function commit(files: Files, { message, files: held }: Commit, parent?: string): string {
  const entries = Object.entries(held).map(([name, text]) =>
    bytesOf(`100644 ${name}\0`, fromHex(store(files, "blob", bytesOf(text)))),
  );
  const links = `tree ${store(files, "tree", bytesOf(...entries))}\n${parent ? `parent ${parent}\n` : ""}`;
  return store(files, "commit", bytesOf(`${links}author ${SIGNATURE}\ncommitter ${SIGNATURE}\n\n${message}\n`));
}

/** With no times in it, git compares each file by its content. */
function indexOf({ files: held }: Commit): Buffer {
  const entries = Object.entries(held).map(([name, text]) => {
    const stats = bytesOf(Buffer.alloc(24), bigEndian(0o100644, 4), Buffer.alloc(8), bigEndian(text.length, 4));
    const entry = bytesOf(stats, fromHex(store({}, "blob", bytesOf(text))), bigEndian(name.length, 2), name);
    return bytesOf(entry, Buffer.alloc(8 - (entry.length % 8)));
  });
  const index = bytesOf("DIRC", bigEndian(2, 4), bigEndian(entries.length, 4), ...entries);
  return bytesOf(index, digestOf("sha1", index));
}

/** A repository has one commit at least, since most tools that want one read its history. Writing it needs no git. */
export function repositoryFiles(history = false): Files {
  const head = "ref: refs/heads/main\n";
  const files: Files = { ".git/HEAD": head, ".git/config": SETTINGS, ".git/refs/tags/": "", ".git/hooks/": "" };
  const first = commit(files, history ? FIRST : EMPTY);
  if (!history) return { ...files, ".git/refs/heads/main": `${first}\n` };
  const second = commit(files, SECOND, first);
  const behind = [`refs/tags/${TAG}`, `refs/heads/${BRANCH}`, "refs/remotes/origin/main"].map((ref) => `.git/${ref}`);
  return {
    ...files,
    ...SECOND.files,
    ...Object.fromEntries([...behind, `${REMOTE}/refs/heads/main`].map((path) => [path, `${first}\n`])),
    ".git/refs/heads/main": `${second}\n`,
    ".git/index": indexOf(SECOND),
    ".git/config": `${SETTINGS}[remote "origin"]\n\turl = ${REMOTE}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n[branch "main"]\n\tremote = origin\n\tmerge = refs/heads/main\n`,
    [`${REMOTE}/HEAD`]: head,
    [`${REMOTE}/config`]: "[core]\n\tbare = true\n",
    [`${REMOTE}/objects/info/alternates`]: "../../objects\n",
  };
}

function committing({ message, files }: Commit): string[] {
  const adding = Object.entries(files).flatMap(([name, text]) => [`echo "${text.trim()}" >${name}`, `git add ${name}`]);
  return [...adding, `git commit -q --allow-empty -m "${message}"`];
}

/** Makes the same with git, in the folder that it is run in. */
export function repositoryInShell(history = false): string {
  const start = ["git init -q -b main", "git config user.name a", "git config user.email a@example.com"];
  const remote = [
    `git init -q --bare -b main ${REMOTE}`,
    `git remote add origin ${REMOTE}`,
    "git push -q -u origin main >/dev/null",
  ];
  const later = [`git tag ${TAG}`, `git branch ${BRANCH}`, ...remote, ...committing(SECOND)];
  return [...start, ...(history ? [...committing(FIRST), ...later] : committing(EMPTY))].join(" && ");
}
