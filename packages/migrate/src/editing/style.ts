import ts from 'typescript';
import { findAll } from '../reading/syntax.js';
import { indentAt } from './edits.js';

/** How a file is written, so that new code looks like the rest. */
export interface Style {
  readonly newline: string;
  readonly quote: string;
  readonly semicolon: string;
  /** One step of indentation. */
  readonly unit: string;
}

export const LINE_WIDTH = 100;

export function styleOf(source: ts.SourceFile): Style {
  const { text } = source;
  const sample = source.statements.find(ts.isImportDeclaration);
  const indents = findAll(source, ts.isClassElement).map((member) => indentAt(text, member.getStart()));
  return {
    newline: text.split('\r\n').length * 2 > text.split('\n').length + 1 ? '\r\n' : '\n',
    quote: sample?.moduleSpecifier.getText()[0] ?? "'",
    semicolon: !sample || sample.getText().endsWith(';') ? ';' : '',
    unit: indents.filter(Boolean).sort((a, b) => a.length - b.length)[0] ?? '  ',
  };
}
