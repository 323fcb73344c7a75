// Turns a raw class and its notes into the wrapper class that users see.
import { cached, type Class, currentLinker, instanceOf, type Linker, wrap } from '@tt/core/internal';
import { claimNotes, lineage } from '../notes/class-notes.js';
import { refuseRawStatics, refuseRawConstruction, shareStatics, warnOfOwnName } from '../compat/raw-class.js';
import { linkAwaiting, linkModel } from '../linking/link-model.js';
import { type Constructor, type ModelPlan, recordOf } from '../runtime/model-plan.js';
import { mirrorClass } from '../runtime/mirror-class.js';
import { wrapClass } from '../runtime/wrap-class.js';
import type { ModelOptions } from '../typings/options.js';
import { warnOfClassValidator } from '../describe/class-validator.js';
import { describeMembers, parentOf } from '../describe/model.js';
import {
  type DescribedRecord,
  descriptionOf,
  type ModelMembers,
  type ModelDescription,
} from '../describe/model-description.js';
import { fieldsUntilBuild, makeAdopt } from '../compat/adoption.js';
import { constructedDef, modelDef } from '../linking/kind.js';
import { registerClass } from './statics.js';

type Extras = Pick<ModelDescription, 'prepareArguments' | 'source' | 'linkInitialisers'>;

const instanceType = cached((Class: Constructor) => wrap(instanceOf(Class)));

/** `Model` itself, from whichever copy of this package, if the class extends it. */
function modelBaseOf(Raw: Constructor): Constructor | undefined {
  const root = lineage(Raw).at(-1)!;
  return root !== Raw && Object.hasOwn(root, 'safeParseAsync') ? root : undefined;
}

/** Whether the class has no attribute, rule or `BUILD` to protect, so that a subclass needs no decorator. */
export function isOpen(
  { attributes, rules }: ModelMembers,
  Raw: Constructor,
  { prepareArguments }: Extras,
): boolean {
  return !!prepareArguments && attributes.length + rules.length === 0 && !('BUILD' in Raw.prototype);
}

/** Makes the wrapper class, and records its description. */
export function wrapModel(
  Raw: Constructor,
  name: string,
  members: ModelMembers,
  extras: Extras = {},
  beforeLinking?: () => void,
): Constructor {
  const { prepareArguments } = extras;
  const link = (): ModelPlan => {
    beforeLinking?.();
    return linkModel(currentLinker(), description);
  };
  const Class = wrapClass(Raw, link, {
    name,
    type: () => wrap(description.def),
    otherType: instanceType,
    installs: members.installs,
    awaiting: linkAwaiting(currentLinker(), members, Raw),
    prepare: prepareArguments && (() => prepareArguments(currentLinker())),
    open: isOpen(members, Raw, extras),
  });
  const def = prepareArguments ? constructedDef(Class, members) : modelDef(Class, members);
  const description: ModelDescription = Object.freeze({ ...members, ...extras, name, Class, Raw, def });
  (recordOf(Class) as DescribedRecord).description = description;
  registerClass(Class);
  return Class;
}

/** Does the work that `@model` and a class-level `@signatureFor` have in common. */
export function decorateClass(
  Raw: Constructor,
  context: ClassDecoratorContext | undefined,
  options: ModelOptions,
  extras: Extras = {},
): Constructor {
  const name = context?.name ?? Raw.name;
  const isSecond = descriptionOf(Raw) !== undefined;
  const classNotes = isSecond ? undefined : claimNotes(Raw, context);
  const base = modelBaseOf(Raw);
  const parent = parentOf(Raw);

  const members = describeMembers(Raw, name, options, classNotes);
  const Class = wrapModel(Raw, name, members, extras, () => refresh.methods());
  const keys = members.attributes.map(({ key }) => key);
  const refresh = mirrorClass(Raw, Class, keys);
  // A class with only a signature claims nothing of its fields, and may well be checked by class-validator.
  if (!extras.prepareArguments)
    warnOfClassValidator(Raw, name, parent?.prepareArguments ? undefined : parent?.Class);
  // This must come before `shareStatics`, which turns the static fields that it reads into accessors.
  refuseRawStatics(Raw, name);
  if (lineage(Raw).length === 1 && !(context && classNotes)) warnOfOwnName(Raw, name);
  // The standard dialect defines static fields after the decorator has run.
  const share = (): void => {
    refresh.statics();
    refresh.methods();
    shareStatics(Raw, Class);
  };
  if (context) context.addInitializer(share);
  else share();
  if (!base && !parent) refuseRawConstruction(Raw);

  // An instance that the first of two class decorators adopted would miss the checks of the second.
  if (isSecond) delete recordOf(Raw)!.adopt;
  const fields = extras.prepareArguments || isSecond ? 0 : fieldsUntilBuild(Raw, members);
  if (fields > 0) recordOf(Class)!.adopt = makeAdopt(recordOf(Class)!, fields);
  return Class;
}

/**
 * Wraps a class whose constructor takes its own arguments, which `prepareArguments` checks first. Its attributes
 * are checked from what the constructor and the initialisers leave.
 */
export function activateClass<C extends Class>(
  target: C,
  context: ClassDecoratorContext | undefined,
  prepareArguments: (link: Linker) => (args: unknown[]) => unknown[],
): C {
  return decorateClass(target as unknown as Constructor, context, {}, { prepareArguments }) as unknown as C;
}
