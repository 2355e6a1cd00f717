export interface Project {
  /** Absolute, with links resolved. */
  root: string;
  /** From the manifest. */
  version: string | null;
}

/** A skill that the project ships: a SKILL.md or AGENTS.md whose frontmatter has a name and a description. */
export interface ShippedSkill {
  /** Relative to the project. */
  file: string;
  name: string;
}

export interface ProjectFacts {
  /** Empty when the target is not a project. */
  shippedSkills: ShippedSkill[];
}
