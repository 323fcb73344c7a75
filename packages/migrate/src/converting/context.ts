import type ts from 'typescript';
import { borrow } from '../editing/borrowing.js';
import type { Editor } from '../editing/editor.js';
import type { Project } from '../project/project.js';
import type { Class, Classes } from '../reading/classes.js';
import type { Settings } from '../usage/settings.js';
import type { Usage } from '../usage/usage.js';

export type Nulls = 'keep' | 'missing';

/** A way in which the converted program behaves differently. */
export interface Difference {
  readonly text: string;
  readonly node: ts.Node;
}

/** What all conversions in a run share. */
export interface Run {
  readonly project: Project;
  readonly classes: Classes;
  readonly usage: Usage;
  readonly nulls: Nulls;
  /** For each field or mapped type whose type TypeScript refused, how many times it did. */
  readonly misfits: ReadonlyMap<object, number>;
}

/** What the conversion of one class has to hand. */
export interface Context extends Run {
  readonly owner: Class;
  readonly editor: Editor;
  readonly settings: readonly Settings[];
  readonly differences: Difference[];
  /** The classes whose static type changes, so that the files which use them must be type-checked too. */
  readonly reshaped: Set<Class>;
}

/** The user's code, as it is written in the file that is being converted. */
export function copy(context: Context, node: ts.Node, changes?: ReadonlyMap<ts.Node, string>): string {
  return borrow(context.editor, context.project, context.classes.symbols, node, changes);
}

export function differ(context: Context, node: ts.Node, text: string): void {
  context.differences.push({ node, text });
}

/** A class as a type. One that may not be defined yet is named by a function. */
export function classType(context: Context, target: Class, name: ts.Expression): string {
  return `${isDefinedBefore(context, target.node) ? '' : '() => '}${copy(context, name)}`;
}

export function isDefinedBefore({ project, owner, editor }: Context, declaration: ts.Node): boolean {
  const home = declaration.getSourceFile();
  return home === editor.source ? declaration.end <= owner.node.pos : !project.reaches(home, editor.source);
}
