const CONFIG = "[core]\n\trepositoryformatversion = 0\n[user]\n\tname = a\n\temail = a@example.com\n";
const SIGNATURE = "a <a@example.com> 1704153600 +0000";
const MESSAGE = "feat: alpha";
/** The SHA-1 of the empty tree, and of the commit below. */
const TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
const COMMIT = "7b8b889164c60c033860083a2c7f4643a30a1d8b";

function looseObject(id: string, type: string, body: string): Record<string, string> {
  return { [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: `${type} ${body.length}\0${body}` };
}

/** It has one empty commit, since most tools that want a repository read its history. Writing it needs no git. */
export const REPOSITORY_FILES = {
  ".git/HEAD": "ref: refs/heads/main\n",
  ".git/config": CONFIG,
  ".git/refs/heads/main": `${COMMIT}\n`,
  ".git/refs/tags/": "",
  ".git/hooks/": "",
  ...looseObject(TREE, "tree", ""),
  ...looseObject(COMMIT, "commit", `tree ${TREE}\nauthor ${SIGNATURE}\ncommitter ${SIGNATURE}\n\n${MESSAGE}\n`),
};

/** Makes the same with git, in the folder that it is run in. */
export const REPOSITORY_IN_SHELL = `git init -q -b main && git config user.name a && git config user.email a@example.com && git commit -q --allow-empty -m "${MESSAGE}"`;
