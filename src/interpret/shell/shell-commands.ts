export interface Word {
  /** Without its quotes; an expansion or a placeholder stands as `UNKNOWN`. */
  text: string;
  /** Where it starts in the script. */
  offset: number;
  quoted: boolean;
}

/** Stands for text that only the reader or the shell can fill in. */
export const UNKNOWN = "\uFFFC";

const PROMPT = /[ \t]*(?:\([\w.-]+\) )?(?:[$%>❯➜]|PS[^>\n]{0,80}>|[\w.-]+@[\w.-]+[^$#\n]{0,80}[$#]) +/y;
const BLANK = /[ \t]+|\\[ \t]*\n|[`^]\n/y;
const COMMENT = /(?:#|\/\/ |[-=]+> |[→←—] ).*/y;
const HEREDOC = /<<-?[ \t]*['"\\]?(\w+)['"]?/y;
const REDIRECTION = /(?:\d|&)?(?:<<<|>>|>\||[<>])&?[ \t]*/y;
const OPTIONAL_FLAGS = /\[(?=-)/y;
const SUBSTITUTION = /[$<]\(/y;
const VARIABLE = /\$\{\{[^}\n]{0,200}\}\}|\$\{[^}\n]{0,200}\}|\$[\w@*#?!]+|%\w+%/y;
const PLACEHOLDER = /<[^\s<>(](?:[^<>\n]{0,200}[^\s<>])?>|\{\{?[^{}\n]{0,200}\}\}?|\[[^[\]\n]{0,200}\]|\.\.\.|…|\*/y;
const APOSTROPHE = /(?<=[a-z])'(?=(?:s|t|d|m|re|ll|ve)\b)/iy;
const SINGLE_QUOTED = /\$?'[^']*'/y;
const WORD_END = /[\s|&;()<>]/;
const MAX_NESTING = 20;

/**
 * Reads shell as documentation writes it, with prompts, `<placeholders>` and `[--optional]` flags, all of which a
 * real shell parser takes for redirections and globs. It never fails: what it cannot follow becomes `UNKNOWN`.
 */
class ScriptReader {
  readonly commands: Word[][] = [];
  private at = 0;
  private nesting = 0;
  private heredocEnds: string[] = [];

  constructor(private readonly script: string) {}

  readList(closer: string | null): void {
    let words: Word[] = [];
    let openBrackets = 0;
    const endCommand = (): void => {
      if (words.length > 0) this.commands.push(words);
      words = [];
      openBrackets = 0;
    };
    if (closer === null) this.take(PROMPT);
    while (this.at < this.script.length) {
      if (this.take(BLANK) || this.take(COMMENT) || this.takeHeredocStart()) continue;
      const char = this.script.charAt(this.at);
      if (char === closer) {
        this.at++;
        break;
      }
      if (this.take(OPTIONAL_FLAGS)) openBrackets++;
      else if (openBrackets > 0 && "]|".includes(char)) {
        if (char === "]") openBrackets--;
        this.at++;
      } else if (!this.sees(PLACEHOLDER) && !this.sees(SUBSTITUTION) && this.take(REDIRECTION)) this.readWord(closer);
      else if (WORD_END.test(char) && char !== "<") {
        endCommand();
        this.at++;
        if (char === "\n") this.startLine();
      } else words.push(this.readWord(openBrackets > 0 ? "]" : closer));
    }
    endCommand();
  }

  private readWord(closer: string | null): Word {
    const word: Word = { text: "", offset: this.at, quoted: false };
    while (this.at < this.script.length && !this.sees(BLANK)) {
      const char = this.script.charAt(this.at);
      if (char === closer) break;
      if (this.takeExpansion() || this.take(PLACEHOLDER)) word.text += UNKNOWN;
      else if (WORD_END.test(char)) break;
      else if (char === '"' || (this.sees(SINGLE_QUOTED) && !this.sees(APOSTROPHE))) {
        word.text += char === '"' ? this.readDoubleQuoted() : this.take(SINGLE_QUOTED)?.replace(/^\$?'|'$/g, "");
        word.quoted = true;
      } else word.text += this.takeCharacter();
    }
    return word;
  }

  private readDoubleQuoted(): string {
    let text = "";
    this.at++;
    while (this.at < this.script.length && this.script[this.at] !== '"') {
      text += this.takeExpansion() ? UNKNOWN : this.takeCharacter();
    }
    this.at++;
    return text;
  }

  private takeCharacter(): string {
    if (this.script[this.at] === "\\") this.at++;
    return this.script.charAt(this.at++);
  }

  private takeExpansion(): boolean {
    const opener = this.take(SUBSTITUTION) ?? this.take(/`/y);
    if (opener === null) return this.take(VARIABLE) !== null;
    if (this.nesting < MAX_NESTING) {
      this.nesting++;
      this.readList(opener === "`" ? "`" : ")");
      this.nesting--;
    }
    return true;
  }

  private takeHeredocStart(): boolean {
    const start = this.take(HEREDOC);
    if (start) this.heredocEnds.push(start.replace(/\W/g, ""));
    return start !== null;
  }

  private startLine(): void {
    for (const end of this.heredocEnds.splice(0)) {
      let line = this.take(/.*\n?/y);
      while (line && line.trim() !== end) line = this.take(/.*\n?/y);
    }
    this.take(PROMPT);
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.script);
  }

  private take(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.script)?.[0] ?? null;
    this.at += text?.length ?? 0;
    return text;
  }
}

/** The words of each simple command in a script, those in pipelines and substitutions included. */
export function shellCommands(script: string): Word[][] {
  const reader = new ScriptReader(script);
  reader.readList(null);
  return reader.commands;
}

export function startsWithPrompt(line: string): boolean {
  PROMPT.lastIndex = 0;
  return PROMPT.test(line);
}
