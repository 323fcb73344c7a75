// A check that does not always apply becomes a `@verify` method.
import ts from 'typescript';
import type { Decorator } from '../reading/classes.js';
import { inheritedNames, propertyOf } from '../reading/inheritance.js';
import { findAll, isReference, nameOf, Unsure } from '../reading/syntax.js';
import { type Context, copy } from './context.js';

/** A model has only its attributes, so the condition must read nothing else. */
function checkReads(context: Context, { node, args }: Decorator): void {
  const { owner, classes, settings } = context;
  const condition = classes.symbols.functionOf(args[0]!);
  const doubt = new Unsure(
    node,
    'this @ValidateIf may read more than the validated properties: write it with @rule',
  );
  if (!condition?.body) throw doubt;
  const object = condition.parameters[0]?.name;
  const keys = !object
    ? []
    : ts.isObjectBindingPattern(object)
      ? object.elements.map((each) =>
          each.dotDotDotToken ? undefined : nameOf(each.propertyName ?? each.name),
        )
      : findAll(condition.body, isReference)
          .filter(({ text }) => text === nameOf(object))
          .map(({ parent }) => (ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined));
  const declared = [...inheritedNames(owner), ...owner.fields.map(({ name }) => name)];
  const isKept = (key: string): boolean =>
    propertyOf(owner, key).validators.length > 0 || !settings.some(({ whitelist }) => whitelist);
  if (!keys.every((key) => key !== undefined && declared.includes(key) && isKept(key))) throw doubt;
}

export interface Conditional {
  readonly key: string;
  readonly type: string;
  readonly conditions: readonly Decorator[];
  readonly isOverride: boolean;
}

/** The method's source, in lines that are indented by `indent`. It is optional, so an object literal still fits the class. */
export function verifyMethod(
  context: Context,
  { key, type, conditions, isOverride }: Conditional,
  indent: string,
): string {
  const { editor } = context;
  const { unit, semicolon } = editor.style;
  const isPlain = /^[A-Za-z_$][\w$]*$/.test(key);
  const value = isPlain ? `this.${key}` : `this[${editor.quote(key)}]`;
  const name = `verify${key.replace(/\W/g, '_').replace(/^./, (first) => first.toUpperCase())}`;
  const guards = conditions.flatMap((condition, index) => {
    checkReads(context, condition);
    const applies = editor.freeName(index === 0 ? 'applies' : `applies${index + 1}`);
    return [
      `const ${applies}: (object: any, value: any) => unknown = ${copy(context, condition.args[0]!)}${semicolon}`,
      `if (!${applies}(this, ${value})) return${semicolon}`,
    ];
  });
  const body = [
    ...guards,
    `const issues = ${type}.validate(${value})${semicolon}`,
    `for (const { path, message } of issues) report({ path: [${editor.quote(key)}, ...path], message })${semicolon}`,
  ];
  return [
    `@${editor.tt('decorators', 'verify')}()`,
    `${isOverride ? 'override ' : ''}${name}?({ report }: ${editor.tt('core', 'Verification', true)}): void {`,
    ...body.map((line) => unit + line),
    '}',
  ].join(`\n${indent}`);
}
