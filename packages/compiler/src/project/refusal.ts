import path from 'node:path';
import ts from 'typescript';

/** A reason not to compile that the user can act on. The command prints its message without a stack. */
export class Refusal extends Error {}

/** A path as the user would type it. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file) || '.';
  return relative.startsWith(path.join('..', '..')) ? file : relative;
}

/** `file:line:column`, as editors and terminals link it. */
export function locationOf(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return `${displayPath(file.fileName)}:${line + 1}:${character + 1}`;
}

export function refusalAt(node: ts.Node, reason: string): Refusal {
  return new Refusal(`${locationOf(node.getSourceFile(), node.getStart())}: ${reason}`);
}

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}

/** Throws a refusal with a line for each diagnostic, if there are any. */
export function refuseDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  const lines = diagnostics.map(({ file, start = 0, messageText }) => {
    const text = ts.flattenDiagnosticMessageText(messageText, '\n');
    return file ? `${locationOf(file, start)}: ${text}` : text;
  });
  if (lines.length > 20) lines.splice(20, Infinity, `and ${lines.length - 20} more`);
  if (lines.length > 0) throw new Refusal(lines.join('\n'));
}
