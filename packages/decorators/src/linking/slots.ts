// Turns attributes into slots, which are what the runtime reads.
import { DefinitionError } from '@tt/core';
import {
  ASYNC,
  type Def,
  expectedOf,
  flagsOf,
  FOREIGN,
  functionName,
  js,
  jsonValue,
  type Linker,
  type Parser,
  reachable,
  UNLIKE_JSON,
  VERIFY,
} from '@tt/core/internal';
import {
  accessOf,
  hasDefault,
  hasDrafts,
  initArgOf,
  isFrozen,
  isLazy,
  mayBeUnset,
  modeOf,
  readsSelf,
} from '../describe/effective-options.js';
import type { Attribute, ModelDescription } from '../describe/model-description.js';
import { cellKey } from '../runtime/cells.js';
import { boxWeakly, makeMethodCaller, readLazily, unboxLazy, unboxWeak } from '../runtime/defaults.js';
import {
  makeUnboxingGetter,
  type Getter,
  makeGuardedSetter,
  makeStateGetter,
  type Setter,
} from '../runtime/guards.js';
import { type Slot, STATE } from '../runtime/model-plan.js';
import { makeFillingSetter, readWhenComplete } from '../runtime/drafts.js';
import { frozenCopy } from '../runtime/frozen-copy.js';
import type { LinkedRules } from '../runtime/rules.js';
import { cachedPerModel } from './cache.js';
import { linkAdviser } from './coercion-advice.js';
import { linkDelegate } from './delegation.js';

export function linkSetter(link: Linker, key: string, inDrafts: boolean | undefined): Setter {
  return link.call(inDrafts ? makeFillingSetter : makeGuardedSetter, key);
}

function linkGetter(link: Linker, key: string, index: number, isBoxed: boolean): Getter {
  // V8 optimises each generated getter by itself, so that reading stays as quick as reading a field.
  return isBoxed
    ? link.call(makeUnboxingGetter, key)
    : link.generates
      ? link.generate<Getter>(functionName('get_', key), js``, js`return this[${STATE}][${index}];`)
      : link.call(makeStateGetter, index);
}

/** A strict model refuses the attribute's name, and another attribute may be the one that reads it. */
function isRenamed({ attributes, options }: ModelDescription, attribute: Attribute): boolean {
  const { key } = attribute;
  if (options.strict || (initArgOf(attribute) ?? key) === key) return false;
  return !attributes.some((each) => initArgOf(each) === key);
}

/** A kind whose form a value alone does not show brings the linking with it, so that other programs do without. */
function linkToJson(link: Linker, def: Def): Slot['toJson'] {
  if (!(flagsOf(def) & UNLIKE_JSON)) return undefined;
  const bringer = [...reachable(def, { intoModels: false })].find(({ kind }) => kind.linkToJson);
  return bringer?.kind.linkToJson!(link, def) ?? jsonValue;
}

/** A computed value's slot. Only `toJSON` reads it, to check and write what the getter gives. */
export function linkComputed(link: Linker, getter: Attribute): Slot {
  const { key, def } = getter;
  const parse = link.parser(def, VERIFY);
  return {
    key,
    index: -1,
    path: key,
    expected: expectedOf(def),
    parse,
    optional: mayBeUnset(getter),
    toJson: linkToJson(link, def),
  };
}

function linkSlot(link: Linker, description: ModelDescription, attribute: Attribute, index: number): Slot {
  const { key, def, options, isAccessor } = attribute;
  const model = description.options;
  const access = accessOf(attribute, model);
  const rules = description.rules.filter(({ uses }) => uses?.includes(key) ?? true);
  const optional = mayBeUnset(attribute);
  const lazy = isLazy(attribute, model);
  const frozen = isFrozen(attribute, model);
  const mode = modeOf(attribute, model, VERIFY);
  const inDrafts = hasDrafts(description);
  const awaitsDraft = inDrafts && (lazy || readsSelf(attribute));
  const isBoxed = lazy || awaitsDraft || !!options.weakRef;
  const isAsync = (flagsOf(def) & ASYNC) !== 0;
  if (lazy && isAsync) {
    throw new DefinitionError(
      `${description.name}.${key} is lazy, but a read cannot wait for its async type: remove lazy`,
    );
  }
  const listed = options.hidden === 'output';
  // Behind a guard, a listed secret does not show in `console.dir`, which ignores custom inspection.
  const isGuarded = !isAccessor && (isBoxed || (access !== 'bare' && (!model.frozen || listed)));
  const flags = {
    is: access === 'ro' || access === 'lazy' ? 'ro' : access === 'rwp' && access,
    closed: initArgOf(attribute) === null,
    renamed: isRenamed(description, attribute),
    demanded: options.required && !description.prepareArguments,
    optional,
    hidden: !!options.hidden,
    listed,
    // A rule that names a lazy attribute would build it anyway. Built beforehand, a bad default becomes an issue.
    late: lazy ? rules.some((rule) => rule.uses) : readsSelf(attribute),
    lazy: lazy && readLazily,
    frozen,
    box: frozen ? frozenCopy : options.weakRef && boxWeakly,
    unbox: options.weakRef ? unboxWeak : isBoxed && unboxLazy,
    read: awaitsDraft && readWhenComplete,
    inDrafts,
    trigger:
      typeof options.trigger === 'string' ? link.call(makeMethodCaller, options.trigger) : options.trigger,
    adviser: linkAdviser(link, def, mode),
    missing: options.messages?.missing,
    delegate: options.handles && linkDelegate(link, attribute, mode, rules.length > 0),
    toJson: !options.hidden && linkToJson(link, def),
    clearable: !!options.clearer,
    waits: isAsync || rules.some((rule) => rule.async),
    foreign: (flagsOf(def) & FOREIGN) !== 0,
    cell: isAccessor && link.call(cellKey, description.Class, key),
    guard: isGuarded && {
      get: linkGetter(link, key, index, isBoxed),
      set: linkSetter(link, key, inDrafts),
      enumerable: options.hidden !== true,
      configurable: optional,
    },
  };
  return {
    key,
    index,
    path: initArgOf(attribute) ?? key,
    expected: expectedOf(def),
    parse: link.parser(def, mode),
    ...(hasDefault(attribute) && {
      default: options.builder ? link.call(makeMethodCaller, options.builder) : options.default,
    }),
    ...Object.fromEntries(Object.entries(flags).filter(([, value]) => value)),
  };
}

export interface LinkedMembers extends LinkedRules {
  readonly slots: readonly Slot[];
  readonly verifiers: () => readonly Parser[];
}

export const linkMembers: (link: Linker, description: ModelDescription) => LinkedMembers = cachedPerModel(
  (link, description) => {
    const { attributes, rules } = description;
    const slots = attributes.map((attribute, index) => linkSlot(link, description, attribute, index));
    return {
      slots,
      ...(rules[0]?.linkAll(link, description, slots) ?? { rules: [], asyncRules: [] }),
      verifiers: link.later(() => attributes.map(({ def }) => link.parser(def, VERIFY))),
    };
  },
);
