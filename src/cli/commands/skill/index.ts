import type { Command } from "commander";

export function addSkillCommand(_program: Command): void {}
