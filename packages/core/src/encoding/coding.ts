// What the linking of encoders and decoders has in common.
import type { Def, Linker } from '../engine/def.js';
import { SECRET } from '../engine/modes.js';
import { expectedOf } from '../engine/names.js';
import { undefinedDecoder, undefinedEncoder } from '../runtime/encoding/values.js';
import type { Parser } from '../runtime/run.js';
import { encodedChoice, NULL, NUMBER, shapeOf, sortsOf, UNDEFINED } from './shapes.js';

/** Which way values go, and how much of them. */
export interface Direction {
  readonly encodes: boolean;
  /** Hidden attributes are written, and a value that would not come back as it is gets refused. */
  readonly isWhole?: boolean;
  /** An object with a model's attributes may stand for an instance, and a `Dict` made with `strip` drops keys. */
  readonly takesRows?: boolean;
}

/** Links the coders of one direction. The only bit that a mode has here is `SECRET`. */
export interface Coding extends Direction {
  readonly link: Linker;
  /** A coder hands `undefined` on as it is, for whatever holds the value to deal with. */
  coder(def: Def, mode: number): Parser;
  decoding(): Coding;
}

/** The coder for a place that cannot be left empty: an item, or the whole value. */
export function linkItemCoder(coding: Coding, def: Def, mode: number): Parser {
  const { link } = coding;
  const code = coding.coder(def, mode);
  const sorts = sortsOf(def);
  if (!(sorts & UNDEFINED)) return code;
  if (!coding.encodes) return sorts & NULL ? code : link.call(undefinedDecoder, code);
  const fault = { ...def.kind.fault, expected: expectedOf(def) };
  return link.call(undefinedEncoder, code, (sorts & NULL) !== 0, fault);
}

/** Whether passing the type's check is all that there is to coding a value. */
function isOnlyChecked(def: Def, isWhole: boolean | undefined): boolean {
  const { kind } = def;
  // The linker asks this of simple types only, and those are never recursive.
  switch (shapeOf(kind)) {
    case 'choices':
      return kind.values!.every((value) => value === encodedChoice(value) && !(isWhole && value === 0));
    case 'primitive':
      return !(isWhole && sortsOf(def) & NUMBER);
    case 'wrapper':
    case 'union':
      return kind.members!.every((member) => isOnlyChecked(member, isWhole));
    default:
      return false;
  }
}

/**
 * A linker that gives coders where a kind asks for its members' parsers. With it, the kind's own parser walks a value
 * on its way out or back. `isKeyed` says which members may be left out.
 */
export function memberLinker(coding: Coding, isKeyed: (member: Def) => boolean): Linker {
  return {
    ...coding.link,
    parser: (member, mode) =>
      isKeyed(member) ? coding.coder(member, mode & SECRET) : linkItemCoder(coding, member, mode & SECRET),
    rewrites: (member) =>
      !isOnlyChecked(member, coding.isWhole) || (!isKeyed(member) && (sortsOf(member) & UNDEFINED) !== 0),
  };
}
