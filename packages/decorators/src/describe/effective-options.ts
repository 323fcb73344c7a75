// The options that apply to an attribute, once those of its class are taken into account.
import { DefinitionError } from '@tt/core';
import { COERCE, CONSTRUCT, type Def, PREPROCESS, SECRET, TEXT, VERIFY } from '@tt/core/internal';
import type { Attribute, ModelDescription, ModelMembers } from './model-description.js';
import type { Access, HasOptions, ModelOptions } from '../typings/options.js';

export function hasDefault({ options }: Attribute): boolean {
  return options.default !== undefined || options.builder !== undefined;
}

/** Whether `new` with no argument gives a draft. A constructor that has `@signatureFor` keeps its own meaning. */
export function hasDrafts({ options, prepareArguments }: ModelDescription): boolean {
  return !!options.drafts && !prepareArguments;
}

/** Whether the attribute's default needs the instance. */
export function readsSelf({ options }: Attribute): boolean {
  return !!options.builder || (typeof options.default === 'function' && options.default.length > 0);
}

export function initArgOf({ key, spelling = key, options }: Attribute): string | null {
  return options.initArg === undefined ? spelling : options.initArg;
}

/** The keys of the computed values in JSON and in encoded data, which input may have and which are ignored there. */
export function computedKeys({ computed = [] }: ModelMembers): string[] {
  return computed.flatMap(({ key, spelling = key }) => [key, spelling]);
}

export function isLazy(attribute: Attribute, model: ModelOptions): boolean {
  const { lazy, is = model.is } = attribute.options;
  return hasDefault(attribute) && (lazy ?? is === 'lazy');
}

/** Whether the attribute keeps a frozen copy of its value. Nothing would hold the copy of a weak one. */
export function isFrozen({ options }: Attribute, model: ModelOptions): boolean {
  return options.frozen ?? (model.frozen === 'deep' && !options.weakRef);
}

/** The option that a plain field could not honour, if the attribute has one. */
function optionNeedingGuard({ options, isAccessor }: Attribute): string | undefined {
  return isAccessor
    ? 'accessor'
    : (['lazy', 'weakRef', 'trigger', 'frozen'] as const).find((name) => options[name]);
}

/**
 * The attribute's `is`, or else its class's. A class's `'bare'` does not apply to an attribute that needs a guard.
 */
export function accessOf(attribute: Attribute, model: ModelOptions): Access {
  const is = attribute.options.is ?? model.is ?? 'rw';
  return is === 'bare' && optionNeedingGuard(attribute) ? 'rw' : is;
}

function mayBeMissing({ kind }: Def, seen = new Set<unknown>()): boolean {
  if (kind.optional || kind.mayBeUnset) return true;
  return !!kind.wraps && !seen.has(kind) && mayBeMissing(kind.wraps(), seen.add(kind));
}

/** Whether the attribute may be left unset. This resolves lazy types, so it must not be called before first use. */
export function mayBeUnset({ def, options }: Attribute): boolean {
  return options.required === undefined ? mayBeMissing(def) : !options.required;
}

/** The attribute's `coerce`, or else its class's. A function is a preprocessor, which the class's `false` must not turn off. */
export function coerceOf({ coerce }: HasOptions, model: ModelOptions): boolean | undefined {
  return typeof coerce === 'function' ? model.coerce || undefined : (coerce ?? model.coerce);
}

/** The mode in which an attribute is parsed, when its model is parsed in `outer`. */
export function modeOf({ options }: Attribute, model: ModelOptions, outer: number): number {
  const coerce = coerceOf(options, model) ?? (outer & TEXT ? true : undefined);
  const own = coerce === undefined ? CONSTRUCT | PREPROCESS : coerce ? COERCE | (outer & TEXT) : VERIFY;
  return own | (outer & SECRET);
}

/** Refuses options that are at odds with each other, or with the class's. */
export function needCoherent(attribute: Attribute, model: ModelOptions, where: string, isOwn: boolean): void {
  if (Object.keys(attribute.options).length === 0) return;
  const { is, lazy, required, initArg, hidden, frozen, weakRef } = attribute.options;
  const guarded = optionNeedingGuard(attribute);
  const mistakes = [
    (lazy || is === 'lazy') &&
      !hasDefault(attribute) &&
      'is lazy, with nothing to build it: add a default or a builder',
    is === 'bare' && guarded && `is 'bare', and a plain field cannot have ${guarded}: remove one of the two`,
    required &&
      initArg === null &&
      'is required, but initArg: null keeps input from setting it: remove one of the two',
    frozen && weakRef && 'is frozen, and a weakRef would lose its copy at once: remove one of the two',
    hidden === 'output' &&
      attribute.isAccessor &&
      "has hidden: 'output', but an accessor is never among the keys: make it a field",
    model.frozen &&
      isOwn &&
      (is === 'rw' || is === 'rwp') &&
      `is '${is}' in a frozen class: remove one of the two`,
    model.frozen &&
      attribute.isAccessor &&
      isLazy(attribute, model) &&
      'is a lazy accessor in a frozen class: make it a field',
  ];
  const mistake = mistakes.find(Boolean);
  if (mistake) throw new DefinitionError(`${where} ${mistake}`);
}
