import type { Def, Linker } from '../engine/def.js';
import type { Entry } from '../engine/entry-points.js';
import { flagsOf } from '../engine/flags.js';
import { ASYNC, VERIFY } from '../engine/modes.js';
import { expectedOf, subjectOf } from '../engine/names.js';
import { isAsync } from '../engine/waiting.js';
import { makeEncode, makeRefusal } from '../runtime/encoding/entries.js';
import { makeParse } from '../runtime/entries.js';
import { type Direction, linkItemCoder } from './coding.js';
import { codingFor } from './link-coder.js';
import { whyFormless } from './shapes.js';

/** Says why a type cannot go in that direction, if it cannot. */
export function whyNotCoded(def: Def, { encodes, isWhole = false }: Direction): string | undefined {
  const waits = encodes ? flagsOf(def) & ASYNC : isAsync(def);
  if (!waits) return whyFormless(def, isWhole);
  return `${expectedOf(def)} has async checks, which ${encodes ? 'encode' : 'decode'} cannot wait for: use a type without them`;
}

/** Links the function that encodes or decodes a whole value, and throws its issues. */
export function linkCoderEntry(link: Linker, def: Def, direction: Direction): Entry {
  const mistake = whyNotCoded(def, direction);
  if (mistake) return link.call(makeRefusal, mistake);
  return link.call(makeParse, linkItemCoder(codingFor(link, direction), def, VERIFY), subjectOf(def));
}

/** Links `encode` for one type. */
export function linkEncode(link: Linker, def: Def): ReturnType<typeof makeEncode> {
  const later = (isWhole: boolean): (() => Entry) =>
    link.later(() => linkCoderEntry(link, def, { encodes: true, isWhole }));
  return link.call(makeEncode, later(false), later(true));
}
