// The class behind `partialOf`, `pickOf` and `omitOf`.
import { isBlank, type Keyed, readGiven } from '@tt/core/internal';
import type { Instantiate } from './create.js';
import { Model } from './model.js';
import { type Constructor, type Instance, MODEL } from './model-plan.js';

/** What a derived model needs in order to get the values of its source's field initialisers. */
export interface SourceInitialisers {
  /** Runs the source's constructor, which is the only way to have its initialisers run. */
  readonly instantiate: Instantiate;
  /** The attributes that have an initialiser, each with its key in the input. */
  readonly initialised: readonly (readonly [key: string, initArg: string | null])[];
}

/** Whether a value is certain not to need the initialiser. Blank text and `null` may yet count as not given. */
function hasContent(value: unknown): boolean {
  return value !== undefined && value !== null && !isBlank(value);
}

/** A class with the source's methods, which its rules and builders may call, but none of its hooks. */
export function derivedClass(
  Source: Constructor,
  attributes: readonly string[],
  getInitialisers: (() => SourceInitialisers) | undefined,
): Constructor {
  let initialisers: SourceInitialisers | undefined;
  const Derived = class extends (Model as unknown as Constructor) {
    constructor(...args: unknown[]) {
      super(...args);
      let sample: Instance | undefined;
      for (const [key, initArg] of (initialisers ??= getInitialisers?.())?.initialised ?? []) {
        if (initArg !== null && hasContent(readGiven(Object(args[0]) as Keyed, initArg))) continue;
        this[key] = (sample ??= initialisers!.instantiate([args[0] ?? {}]))[key];
      }
    }
  };
  const taken = new Set(['constructor', 'BUILD', 'toJSON', ...attributes]);
  for (let from = Source.prototype; Object.getPrototypeOf(from); from = Object.getPrototypeOf(from)) {
    for (const key of Object.hasOwn(from, MODEL) ? [] : Object.getOwnPropertyNames(from)) {
      if (!taken.has(key))
        Object.defineProperty(Derived.prototype, key, Object.getOwnPropertyDescriptor(from, key)!);
      taken.add(key);
    }
  }
  return Derived;
}
