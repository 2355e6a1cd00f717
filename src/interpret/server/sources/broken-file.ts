/** What is wrong with a file of answers. The message starts with the place. */
export class BrokenFile extends Error {
  constructor(file: string, keys: readonly (string | number)[], problem: string) {
    super(`${file}${keys.length > 0 ? `, at ${keys.join(".")}` : ""}: ${problem}`);
  }
}
