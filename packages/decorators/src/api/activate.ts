// Turns a class and its notes into the finished class.
import { cached, type Class, currentLinker, instanceOf, type Linker, setOwn, wrap } from '@tt/core/internal';
import { claimNotes, lineage } from '../notes/members.js';
import { refuseStrayStatics, warnOfOwnName } from '../compat/strays.js';
import { makeAdopt, refuseUnwrapped } from '../compat/unchecked.js';
import { linkModel } from '../linking/link-model.js';
import { type Constructor, recordOf } from '../runtime/model-plan.js';
import { wrapClass } from '../runtime/wrap-class.js';
import type { ModelOptions } from '../typings/options.js';
import { describeMembers, parentOf } from '../describe/model.js';
import {
  type DescribedRecord,
  descriptionOf,
  type ModelMembers,
  type ModelDescription,
} from '../describe/model-description.js';
import { fieldsToFinish } from '../compat/finishable.js';
import { modelDef } from '../linking/kind.js';
import { noteClass } from './statics.js';

type Extras = Pick<ModelDescription, 'prepareArguments' | 'source' | 'borrow'>;

const instanceType = cached((Class: Constructor) => wrap(instanceOf(Class)));

/** `Model` itself, from whichever copy of this package, if the class extends it. */
function modelBaseOf(Raw: Constructor): Constructor | undefined {
  const root = lineage(Raw).at(-1)!;
  return root !== Raw && Object.hasOwn(root, 'safeParseAsync') ? root : undefined;
}

/** Whether a subclass's initialisers could undo nothing, so that it needs no decorator. */
export function isOpen(
  { attributes, rules }: ModelMembers,
  Raw: Constructor,
  { prepareArguments }: Extras,
): boolean {
  return !!prepareArguments && attributes.length + rules.length === 0 && !('BUILD' in Raw.prototype);
}

/** Some compilers leave a class's name meaning the unwrapped class, so both must see the same static fields. */
function shareStatics(Raw: Constructor, Class: Constructor): void {
  for (const key of new Set([...Object.keys(Raw), ...Object.keys(Class)])) {
    if (!Object.hasOwn(Class, key))
      Object.defineProperty(Class, key, Object.getOwnPropertyDescriptor(Raw, key)!);
    Reflect.defineProperty(Raw, key, {
      enumerable: true,
      configurable: true,
      get: () => (Object.hasOwn(Class, key) ? Reflect.get(Class, key) : undefined),
      set: (value: unknown) => setOwn(Class as never, key, value),
    });
  }
}

export function finishClass(
  Raw: Constructor,
  name: string,
  layout: ModelMembers,
  extras: Extras = {},
): Constructor {
  const { prepareArguments } = extras;
  const Class = wrapClass(Raw, () => linkModel(currentLinker(), description), {
    name,
    type: () => wrap(description.def),
    otherType: instanceType,
    installs: layout.installs,
    prepare: prepareArguments && (() => prepareArguments(currentLinker())),
    open: isOpen(layout, Raw, extras),
  });
  const def = prepareArguments ? instanceOf(Class) : modelDef(Class, layout);
  const description: ModelDescription = Object.freeze({ ...layout, ...extras, name, Class, Raw, def });
  (recordOf(Class) as DescribedRecord).description = description;
  noteClass(Class);
  return Class;
}

/** What `@model` and a class-level `@signatureFor` have in common. */
export function decorateClass(
  Raw: Constructor,
  context: ClassDecoratorContext | undefined,
  options: ModelOptions,
  extras: Extras = {},
): Constructor {
  const name = context?.name ?? Raw.name;
  const isSecond = descriptionOf(Raw) !== undefined;
  const members = isSecond ? undefined : claimNotes(Raw, context);
  const base = modelBaseOf(Raw);
  const hasParent = parentOf(Raw) !== undefined;

  const layout = describeMembers(Raw, name, options, members);
  const Class = finishClass(Raw, name, layout, extras);
  // This reads the static fields, which sharing them turns into accessors.
  refuseStrayStatics(Raw, name);
  if (lineage(Raw).length === 1 && !(context && members)) warnOfOwnName(Raw, name);
  // The standard dialect defines static fields after the decorator has run.
  if (context) context.addInitializer(() => shareStatics(Raw, Class));
  else shareStatics(Raw, Class);
  if (!base && !hasParent) refuseUnwrapped(Raw);

  // An instance that the first of two class decorators finished would miss the checks of the second.
  if (isSecond) delete recordOf(Raw)!.adopt;
  const fields = extras.prepareArguments || isSecond ? 0 : fieldsToFinish(Raw, layout);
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
