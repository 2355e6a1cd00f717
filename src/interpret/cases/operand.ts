/** A place in a synopsis that takes a word. */
export interface Operand {
  /** Without its brackets. */
  name: string;
  /** What the page says of it. */
  description: string;
  choices: string[];
  optional: boolean;
}
