// Cuts text that arrives in pieces into lines. No character is searched twice, however long its line is.

const CR = 13;

export class Splitter {
  /** The lines given so far. */
  count = 0;
  /** The unfinished line, without its `tail`. */
  private head = '';
  /** The end of the unfinished line, in which a separator may have begun. */
  private tail = '';

  constructor(
    /** If undefined, lines end with LF or CRLF. */
    private readonly separator: string | undefined,
    private readonly chomp: boolean,
  ) {}

  /** The lines that this text finishes. */
  split(text: string): string[] {
    const separator = this.separator ?? '\n';
    const lines = (this.tail + text).split(separator);
    const rest = lines.pop()!;
    if (lines.length > 0) {
      lines[0] = this.head + lines[0];
      this.head = '';
    }
    const cut = Math.max(0, rest.length - separator.length + 1);
    this.head += rest.slice(0, cut);
    this.tail = rest.slice(cut);
    this.count += lines.length;

    if (!this.chomp) return lines.map((line) => line + separator);
    if (this.separator !== undefined) return lines;
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index]!;
      if (line.length > 0 && line.charCodeAt(line.length - 1) === CR) lines[index] = line.slice(0, -1);
    }
    return lines;
  }

  /** The lines that are left when the text ends. */
  finish(): string[] {
    const rest = this.head + this.tail;
    if (rest === '') return [];
    if (this.separator !== undefined || this.count > 0 || !rest.includes('\r')) return [rest];
    // A file with no LF at all has the line ends of an old Mac, which some spreadsheets still write.
    const old = new Splitter('\r', this.chomp);
    return old.split(rest).concat(old.finish());
  }
}

/** Copies a line. V8 makes a substring point into its chunk, which would keep the whole chunk in memory. */
export function detached(line: unknown): unknown {
  return typeof line === 'string' ? ` ${line}`.slice(1) : line;
}
