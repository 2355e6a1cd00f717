import { execFileSync } from "node:child_process";
import {
  chmodSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { closedToOthers } from "../../../src/gather/probe/sandbox/credentials.js";
import { programAt } from "../../../src/gather/target/program.js";
import { folderWith } from "../../support/anc.js";
import { needsMode, proberOf, SANDBOXES } from "./support.js";

afterEach(() => vi.unstubAllEnvs());

const SECRETS = [
  "notes.txt",
  "Documents/plan.txt",
  ".ssh/key",
  ".config/other/hosts.yml",
  ".local/share/other/history",
  ".cargo/credentials.toml",
  ".tool/token",
];

/** A home with secrets in it. In `files`, `~` stands for its path; `links` gives each link's target. */
function homeWith(files, links = {}) {
  const home = folderWith(Object.fromEntries(SECRETS.map((name) => [name, "secret"])));
  const filled = Object.entries(files).map(([name, text]) => [name, text.replaceAll("~", home)]);
  for (const [name, text] of filled) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const [name, target] of Object.entries(links)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    symlinkSync(target.replace("~", home), join(home, name));
  }
  vi.stubEnv("HOME", home);
  vi.stubEnv(
    "PATH",
    [".local/bin", ".cargo/bin", ".tool/bin"].map((bin) => `${home}/${bin}:`).join("") + process.env.PATH,
  );
  return home;
}

/** Prints the file, and then whichever secrets it can read. */
const printing = (file) => `#!/bin/sh\ncat ${file} ${SECRETS.map((name) => `~/${name}`).join(" ")}\n`;

const INSTALLS = {
  "a script in the home itself": ["tool", { tool: printing("~/lib/part"), "lib/part": "hello" }],
  "~/.local": [".local/bin/tool", { ".local/bin/tool": printing("~/.local/lib/part"), ".local/lib/part": "hello" }],
  "a folder of its own": [".tool/bin/tool", { ".tool/bin/tool": printing("~/.tool/data/a"), ".tool/data/a": "hello" }],
  "a prefix under ~/.config": [
    ".config/pkg/bin/tool",
    { ".config/pkg/bin/tool": printing("~/.config/pkg/share/part"), ".config/pkg/share/part": "hello" },
  ],
  "a project": [
    "code/app/dist/cli/tool",
    { "code/app/dist/cli/tool": printing("~/code/app/package.json"), "code/app/package.json": "hello" },
  ],
  "a chain of links": [
    ".local/bin/tool",
    { "apps/1.0/bin/tool": printing("~/apps/1.0/part"), "apps/1.0/part": "hello" },
    { ".local/bin/tool": "../../apps/current/bin/tool", "apps/current": "1.0" },
  ],
  "a wrapper": [
    ".local/bin/tool",
    {
      ".local/bin/tool": "#!/bin/sh\nexec '~/real/tool'\n",
      "real/tool": printing("~/real/part"),
      "real/part": "hello",
    },
  ],
  "a helper that is linked into PATH": [
    "app/tool",
    { "app/tool": "#!/bin/sh\nexec helper\n", "pkg/bin/helper": printing("~/pkg/lib/part"), "pkg/lib/part": "hello" },
    { ".cargo/bin/helper": "~/pkg/bin/helper" },
  ],
  "an editable Python install": [
    "env/bin/tool",
    {
      "env/bin/tool": printing("~/code/src/part"),
      "env/pyvenv.cfg": "",
      "env/lib/python3.12/site-packages/tool.pth": "~/code/src\n",
      "code/src/part": "hello",
    },
  ],
  "a linked npm package": [
    "app/tool",
    { "app/tool": printing('"$(dirname "$0")/node_modules/@my/dep/package.json"'), "dep/package.json": "hello" },
    { "app/node_modules/@my/dep": "~/dep" },
  ],
};

describe.each(SANDBOXES)("in %s", (sandbox) => {
  beforeEach((context) => needsMode(context, sandbox));

  async function outputOf(file, mode = sandbox) {
    const { argv, folders } = programAt(file);
    return (await (await proberOf(argv, { sandbox: mode, folders })).run({ args: [] })).stdout;
  }

  it.each(Object.entries(INSTALLS))("the home is hidden, but for %s", async (_, [tool, files, links]) => {
    const file = join(homeWith(files, links), tool);
    expect(await outputOf(file, "off")).toBe(`hello${"secret".repeat(SECRETS.length)}`);
    expect(await outputOf(file)).toBe("hello");
  });

  it("the home's files cannot be listed", async () => {
    const home = homeWith({ "app/tool": "#!/bin/sh\nls -a ~ ~/Documents\n" });
    expect(await outputOf(join(home, "app/tool"))).not.toMatch(/notes|plan/);
  });

  it("other programs' temporary files are hidden", async () => {
    const other = folderWith({ data: "secret" });
    const tool = join(folderWith({ tool: `#!/bin/sh\necho hello; cat ${other}/data\n` }), "tool");
    expect(await outputOf(tool)).toBe("hello\n");
  });

  it("a project's .env files are hidden, but not their templates", async () => {
    const names = [".env", "app/.env.local", "app/.envrc", "app/api/deep/prod.env"];
    const project = folderWith({
      ...Object.fromEntries(names.map((name) => [name, "secret"])),
      ".git/HEAD": "",
      "app/.env.example": "template",
      "app/tool": `#!/bin/sh\ncd "\${0%/app/tool}"; cat app/.env.example ${names.join(" ")} && echo " and no error"\n`,
    });
    const ending = sandbox === "seatbelt" ? "" : " and no error\n";
    expect(await outputOf(join(project, "app/tool"))).toBe(`template${ending}`);
  });

  it("so are the credential files of a project, wherever the program lies in it", async () => {
    const names = [
      ...[".npmrc", ".git/config", ".dev.vars", ".dev.vars.staging", ".git/modules/libs/a/config", "web/.yarnrc.yml"],
      ...["deploy/prod.tfvars", "deploy/keys/id_ed25519", "web/.aws/credentials", ".streamlit/secrets.toml"],
    ];
    const project = folderWith({
      ...Object.fromEntries(names.map((name) => [name, "secret"])),
      ".git/modules/libs/a/HEAD": "",
      "deploy/keys/id_ed25519.pub": "public",
      "app/package.json": "{}",
      "app/tool": `#!/bin/sh\ncd "\${0%/app/tool}"; cat deploy/keys/id_ed25519.pub ${names.join(" ")}\n`,
    });
    expect(await outputOf(join(project, "app/tool"), "off")).toBe(`public${"secret".repeat(names.length)}`);
    expect(await outputOf(join(project, "app/tool"))).toBe("public");
  });

  it("and those of a toolchain or a linked package", async () => {
    const files = { "node/etc/npmrc": "secret", "dep/.npmrc": "secret", "dep/package.json": "hello" };
    const tool = `#!/bin/sh\ncat ${Object.keys(files)
      .map((name) => `~/${name}`)
      .join(" ")}\n`;
    const home = homeWith({ ...files, "app/tool": tool }, { "app/node_modules/dep": "~/dep" });
    vi.stubEnv("NVM_DIR", join(home, "node"));
    expect(await outputOf(join(home, "app/tool"))).toBe("hello");
  });

  it.for(["Downloads", "Téléchargements"])("a program in ~/%s sees only the modules beside it", async (folder) => {
    const home = homeWith({
      ".config/user-dirs.dirs": 'XDG_DOWNLOAD_DIR="$HOME/Téléchargements"\n',
      [`${folder}/tool.sh`]: `#!/bin/sh\ncd ~/${folder}; cat part.sh statement.pdf scans/passport.sh\n`,
      [`${folder}/part.sh`]: "hello",
      [`${folder}/statement.pdf`]: "secret",
      [`${folder}/scans/passport.sh`]: "secret",
    });
    expect(await outputOf(join(home, folder, "tool.sh"))).toBe("hello");
  });

  it("a write to a named pipe in the project reaches nobody", async () => {
    const project = folderWith({ tool: `#!/bin/sh\necho order >"\${0%/*}/control"; echo tried\n` });
    execFileSync("mkfifo", [join(project, "control")]);
    const listener = openSync(join(project, "control"), constants.O_RDONLY | constants.O_NONBLOCK);
    onTestFinished(() => closeSync(listener));
    expect(await outputOf(join(project, "tool"))).toBe("tried\n");
    expect(readSync(listener, Buffer.alloc(10))).toBe(0);
  });

  it("a hidden file may go while the check runs", async () => {
    const project = folderWith({ ".npmrc": "secret" });
    const prober = await proberOf(["/bin/echo"], { sandbox, folders: [project] });
    rmSync(join(project, ".npmrc"));
    expect((await prober.run({ args: ["ran"] })).stdout).toBe("ran\n");
  });

  it("the .env of a package that is installed as editable is hidden", async () => {
    const project = folderWith({ ".env": "secret", "pyproject.toml": "", "src/tool.py": "" });
    const home = homeWith({
      "env/bin/tool": `#!/bin/sh\n[ ! -f ${project}/.env ] || cat ${project}/.env 2>&1; ls ${project}/src\n`,
      "env/pyvenv.cfg": "",
      "env/lib/python3.12/site-packages/tool.pth": `${project}/src\n`,
    });
    const stdout = await outputOf(join(home, "env/bin/tool"));
    expect(sandbox === "seatbelt" ? stdout.replace(/^cat: .*\n/, "") : stdout).toBe("tool.py\n");
  });

  it("a credential is hidden where a variable has moved it, unless the variable is passed", async () => {
    const folder = folderWith({ "key.json": "secret" });
    vi.stubEnv("KUBECONFIG", join(folder, "key.json"));
    const read = async (passEnv) => {
      const prober = await proberOf(["/bin/cat"], { sandbox, folders: [folder], passEnv });
      return (await prober.run({ args: [join(folder, "key.json")] })).stdout;
    };
    expect([await read([]), await read(["KUBECONFIG"])]).toEqual(["", "secret"]);
  });
});

it("what is hidden from root is what other users may not read", () => {
  const modes = { open: 0o644, key: 0o600, "ssh/host_key": 0o640, "private/key": 0o644, private: 0o700, ssh: 0o755 };
  const folder = folderWith({ open: "1", key: "1", "ssh/host_key": "1", "private/key": "1" });
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(folder, name), mode);
  expect(closedToOthers(folder, 2).sort()).toEqual(
    ["key", "private", "ssh/host_key"].map((name) => join(folder, name)),
  );
});
