// Under esbuild's standard decorators, `new Horse` inside Horse's body constructs the unwrapped class. Such an
// instance can be finished as its last attribute is defined, but only where that gives what `new` would have.
import { accessOf, isLazy, readsSelf } from '../describe/effective-options.js';
import { endsWithField, mayDefine, passesArguments } from './transpiled-source.js';
import { lineage, notesOf } from '../notes/members.js';
import type { Constructor } from '../runtime/model-plan.js';
import { type Attribute, descriptionOf, type ModelMembers } from '../describe/model-description.js';

function countedIn(Class: Constructor): number {
  return notesOf(Class)?.countedFields ?? 0;
}

/** Whether fields and a constructor's body may run after the checks: they can undo none, and nothing needs them. */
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

/** The number of fields after which an instance of `Raw` itself can be finished, or 0 if it cannot be. */
export function fieldsToFinish(Raw: Constructor, layout: ModelMembers): number {
  const classes = lineage(Raw).filter((each) => descriptionOf(each)?.Class !== each);
  const counted = classes.reduce((sum, each) => sum + countedIn(each), 0);
  const declared = layout.attributes.flatMap(({ origins }) => origins);
  // Every attribute must report that it is defined.
  if (counted === 0 || counted !== declared.filter(({ owner }) => classes.includes(owner)).length) return 0;
  // `Model`, the last of them, sees only what is handed to `super`.
  if (!classes.slice(0, -1).every((each) => passesArguments(each, 'BUILDARGS' in Raw))) return 0;
  return endsWithField(Raw, countedIn(Raw)) || toleratesLateFields(layout, classes) ? counted : 0;
}
