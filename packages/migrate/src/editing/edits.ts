export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly owner?: object | undefined;
}

export function lineStart(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;
}

/** The white space that starts the line of a position. */
export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, position), position))![0];
}

export function startsLine(text: string, position: number): boolean {
  return lineStart(text, position) + indentAt(text, position).length === position;
}

/** Removes a range with the spaces after it, and its line too if nothing else is on it. Comments stay. */
export function removal(text: string, start: number, end: number): Edit {
  const [rest, spaces, newline] = /^([ \t]*)(\r?\n)?/.exec(text.slice(end, end + 200))!;
  if (newline && startsLine(text, start))
    return { start: lineStart(text, start), end: end + rest.length, text: '' };
  const before = newline ? /[ \t]*$/.exec(text.slice(lineStart(text, start), start))![0].length : 0;
  return { start: start - before, end: end + spaces!.length, text: '' };
}
