// Finds the type errors that rewriting would add.
import ts from 'typescript';
import type { Rewritten } from '../editing/editor.js';
import type { Project } from '../project/project.js';

export interface TypeError {
  readonly source: ts.SourceFile;
  /** Where it is in the old text. */
  readonly position: number;
  /** The owner of the edit that it lies in. */
  readonly owner: object | undefined;
  /** The whole message, of which the first line is the summary. */
  readonly message: string;
}

/** A package that is not installed yet is one of the remaining steps, and no fault of the new text. */
const NOT_INSTALLED = [2307, 2354, 2792, 7016];

function errorsIn(program: ts.Program, file: string): ts.Diagnostic[] {
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .filter(({ start }) => start !== undefined);
}

export function newTypeErrors(
  project: Project,
  all: ReadonlyMap<ts.SourceFile, Rewritten>,
  toCheck: readonly ts.SourceFile[],
  onFile: () => void,
): TypeError[] {
  const texts = new Map([...all].map(([{ fileName }, { text }]) => [fileName, text]));
  const configs = new Set(toCheck.map(({ fileName }) => project.configs.configOf(fileName)));
  return [...configs].flatMap((config) => {
    const sources = toCheck.filter(({ fileName }) => project.configs.configOf(fileName) === config);
    const roots = [
      ...sources.map(({ fileName }) => fileName),
      ...[...config.files].filter((file) => /\.d\.[cm]?ts$/.test(file)),
    ];
    const after = project.programOf(roots, config.options, texts);
    let before: ts.Program | undefined;
    return sources.flatMap((source) => {
      const edits = all.get(source)?.edits ?? [];
      let known: Set<string> | undefined;
      const wasThere = (position: number, code: number): boolean => {
        before ??= project.programOf(roots, config.options);
        known ??= new Set(errorsIn(before, source.fileName).map((each) => `${each.start} ${each.code}`));
        return known.has(`${position} ${code}`);
      };
      const errors = [
        ...after.getSyntacticDiagnostics(after.getSourceFile(source.fileName)),
        ...errorsIn(after, source.fileName),
      ];
      onFile();
      return errors.flatMap(({ start = 0, code, messageText }) => {
        const edit = edits.findLast(({ at }) => at <= start);
        const beyond = edit ? start - edit.at - edit.text.length : start;
        const position = beyond < 0 ? edit!.start : (edit?.end ?? 0) + beyond;
        if (beyond < 0 ? NOT_INSTALLED.includes(code) : wasThere(position, code)) return [];
        const message = ts.flattenDiagnosticMessageText(messageText, '\n');
        return { source, position, owner: beyond < 0 ? edit!.owner : undefined, message };
      });
    });
  });
}
