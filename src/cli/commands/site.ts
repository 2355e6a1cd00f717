import type { Command } from "commander";

export function addSiteCommand(_program: Command): void {}
