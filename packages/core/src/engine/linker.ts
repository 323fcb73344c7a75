import { render, type Source } from '../codegen/code.js';
import { canEvaluate, evaluate } from '../codegen/evaluate.js';
import type { Parser } from '../runtime/run.js';
import { settings } from '../runtime/settings.js';
import { assembleChecker, assembleParser } from './assemble.js';
import { cached, type Def, type Linker } from './def.js';
import { flagsOf } from './flags.js';
import { COERCE, CONSTRUCT, SECRET, TEXT } from './modes.js';

/** How a linker's functions come to be. `tt compile` supplies one that keeps a record of it. */
export interface Backend extends Partial<Pick<Linker, 'call' | 'later'>> {
  /** Absent for the interpreted mode. */
  readonly evaluate?: (source: Source) => unknown;
}

/** The mode without the bits that make no difference to this type, so that equal parsers are made once. */
export function relevantMode(def: Def, mode: number): number {
  const flags = flagsOf(def);
  return mode & ((flags & COERCE) | SECRET | (flags & (CONSTRUCT | TEXT) ? TEXT : 0));
}

/**
 * `generates` is asked before each function is made, since parts of a type are linked long after its first use.
 * Generated and interpreted functions can call each other.
 */
export function createLinker(backend: Backend, generates = (): boolean => !!backend.evaluate): Linker {
  const parsersOf = cached<Def, (Parser | undefined)[]>(() => []);
  const link: Linker = {
    get generates() {
      return generates();
    },
    checker: cached((def: Def) => assembleChecker(link, def)),
    parser(def, given) {
      const mode = relevantMode(def, given);
      return (parsersOf(def)[mode] ??= assembleParser(link, def, mode));
    },
    call: backend.call ?? ((factory, ...args) => factory(...args)),
    later: backend.later ?? ((resolve) => resolve),
    // The generator's caller states the function's type: nothing here can know it.
    generate: (name, parameters, body) => backend.evaluate!(render(name, parameters, body)) as never,
  };
  return link;
}

export const interpreter: Linker = createLinker({});
const generator: Linker = createLinker({ evaluate }, canEvaluate);

/** The linker for a type's first use. A program that opts out never asks whether it may evaluate code. */
export function currentLinker(): Linker {
  return settings.compile ? generator : interpreter;
}
