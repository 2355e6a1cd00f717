export type SourceFacts = Record<never, never>;
