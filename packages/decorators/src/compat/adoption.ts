// Under esbuild's standard decorators, `new Horse` inside Horse's body constructs the raw class. Such an instance
// is adopted: it moves to the wrapper class, and is built as its last attribute is defined. That is done only where
// it gives what `new` on the wrapper class would have. See README.md.
import { accessOf, isLazy, readsSelf } from '../describe/effective-options.js';
import { endsWithField, mayDefine, passesArguments, reportsAfterFields } from './transpiled-source.js';
import { type ClassNotes, lineage, notesOf } from '../notes/class-notes.js';
import { adopted } from '../runtime/brand.js';
import type { Constructor, ModelRecord } from '../runtime/model-plan.js';
import { type Attribute, type ModelMembers, ownDescriptionOf } from '../describe/model-description.js';

function reportingFieldsOf(Class: Constructor): number {
  return notesOf(Class)?.reportingFields ?? 0;
}

/**
 * Whether other fields and a constructor's body may run after the checks: they can undo no check, and no rule, hook
 * or default needs to see their work.
 */
function toleratesLateFields({ attributes, rules, options }: ModelMembers, classes: Constructor[]): boolean {
  const isSafe = (attribute: Attribute): boolean => {
    if (attribute.options.trigger || (readsSelf(attribute) && !isLazy(attribute, options))) return false;
    const below = classes.slice(0, classes.indexOf(attribute.origins.at(-1)!.owner));
    return accessOf(attribute, options) !== 'bare' && !below.some((each) => mayDefine(each, attribute.key));
  };
  return (
    !options.frozen && rules.length === 0 && !('BUILD' in classes[0]!.prototype) && attributes.every(isSafe)
  );
}

/** The number of fields after which an instance of `Raw` itself can be built, or 0 if it cannot be adopted. */
export function fieldsUntilBuild(Raw: Constructor, members: ModelMembers): number {
  const classes = lineage(Raw).filter((each) => !ownDescriptionOf(each));
  const reporting = classes.reduce((sum, each) => sum + reportingFieldsOf(each), 0);
  const declared = members.attributes.flatMap(({ origins }) => origins);
  // Every attribute must report that it is defined.
  if (reporting === 0 || reporting !== declared.filter(({ owner }) => classes.includes(owner)).length)
    return 0;
  if (!classes.every((each) => reportsAfterFields(each, reportingFieldsOf(each)))) return 0;
  // The last class is `Model`, which adopts the instance and sees only the arguments that are passed to `super`.
  if (!classes.slice(0, -1).every((each) => passesArguments(each, 'BUILDARGS' in Raw))) return 0;
  return endsWithField(Raw, reportingFieldsOf(Raw)) || toleratesLateFields(members, classes) ? reporting : 0;
}

/** Makes the initialiser that runs after each `@has` field of a class, and counts the fields of adopted instances. */
export function makeFieldReporter(classNotes: ClassNotes): (this: unknown) => void {
  return function () {
    classNotes.adopted?.get(this as object)?.();
  };
}

/** Makes the function that moves a raw instance to the wrapper class, and builds it after that many fields. */
export function makeAdopt({ Class, Raw, plan }: ModelRecord, fields: number): ModelRecord['adopt'] {
  return (self, args) => {
    const { create } = plan();
    Object.setPrototypeOf(self, Class.prototype);
    adopted.add(self);
    const tables = lineage(Raw)
      .flatMap((each) => notesOf(each) ?? [])
      .map((classNotes) => (classNotes.adopted ??= new WeakMap()));
    let fieldsLeft = fields;
    const countField = (): void => {
      if (--fieldsLeft > 0) return;
      for (const table of tables) table.delete(self);
      try {
        create(args, self);
      } finally {
        adopted.delete(self);
      }
    };
    for (const table of tables) table.set(self, countField);
  };
}
