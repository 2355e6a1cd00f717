import { posix } from "node:path";
import { Document } from "yaml";
import { shellJoin } from "../../base/text/shell.js";
import type { Language } from "../../model/language.js";
import { buildCommands, checkCommand, headComment, installCommands, type Job } from "./job.js";

/** Debian 13 is the first to have a Node that is new enough for anc. */
const GITLAB_IMAGES: Record<Language, string> = {
  typescript: "node:22",
  python: "python:3-trixie",
  go: "golang:1-trixie",
  rust: "rust:1-trixie",
};

/** Only bubblewrap contains the stand-in server, and Ubuntu's AppArmor refuses it user namespaces. The runner is thrown away. */
const GITHUB_SANDBOX = [
  "sudo apt-get update -qq && sudo apt-get install -y -qq bubblewrap",
  "sudo sysctl -qew kernel.apparmor_restrict_unprivileged_userns=0",
];

function yamlOf(content: object, job: Job): string {
  const document = new Document(content);
  document.commentBefore = headComment(job);
  return document.toString({ lineWidth: 0 });
}

/** A value that the runner fills in. */
function expression(text: string): string {
  return `\${{ ${text} }}`;
}

export function githubWorkflow(job: Job): string {
  const inProject = job.folder === "." ? {} : { "working-directory": job.folder };
  const install = {
    name: "Install anc",
    env: { ANC_REPOSITORY: expression("vars.ANC_REPOSITORY"), ANC_REF: expression("vars.ANC_REF") },
    run: [...installCommands(job, "$RUNNER_TEMP/anc"), 'echo "$RUNNER_TEMP/anc/bin" >> "$GITHUB_PATH"'].join("\n"),
  };
  const steps = [
    { uses: "actions/checkout@v6" },
    { uses: "actions/setup-node@v6", with: { "node-version": 22, "package-manager-cache": false } },
    job.build !== null && { name: "Build the program", ...inProject, run: buildCommands(job).join("\n") },
    !job.dependsOnAnc && install,
    job.exercises && {
      name: "Set up a sandbox",
      if: "runner.environment == 'github-hosted'",
      run: GITHUB_SANDBOX.join("\n"),
    },
    { name: "Check", ...inProject, run: checkCommand(job, ["--output", "github", "--report", "markdown=anc.md"]) },
    {
      name: "Write the job summary",
      if: "always()",
      ...inProject,
      run: 'test ! -f anc.md || cat anc.md >> "$GITHUB_STEP_SUMMARY"',
    },
  ];
  const jobs = { anc: { "runs-on": "ubuntu-latest", steps: steps.filter(Boolean) } };
  return yamlOf({ name: job.name, on: ["push", "pull_request"], permissions: { contents: "read" }, jobs }, job);
}

/** `isIncluded`: it joins a pipeline that may have any stages, and `.post` is the one that is always there. */
export function gitlabJob(job: Job, isIncluded: boolean): string {
  const language = job.language ?? "typescript";
  // The stand-in server needs bubblewrap, and a runner's kernel may be too old for Landlock.
  const packages = [...(language === "typescript" ? [] : ["nodejs", "npm"]), ...(job.exercises ? ["bubblewrap"] : [])];
  const setUp = [
    ...(packages.length > 0 ? [`apt-get update -qq && apt-get install -y -qq ${packages.join(" ")}`] : []),
    ...(job.dependsOnAnc ? [] : [...installCommands(job, "/opt/anc"), 'export PATH="/opt/anc/bin:$PATH"']),
    ...(job.folder === "." ? [] : [shellJoin(["cd", job.folder])]),
    ...buildCommands(job),
  ];
  const definition = {
    ...(isIncluded && { stage: ".post", needs: [] }),
    image: GITLAB_IMAGES[language],
    before_script: setUp,
    script: [checkCommand(job, ["--report", "markdown=anc.md"])],
    artifacts: { when: "always", paths: [posix.join(job.folder, "anc.md")] },
  };
  return yamlOf({ [job.name]: definition }, job);
}
