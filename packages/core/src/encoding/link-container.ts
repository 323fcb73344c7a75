import type { Def, Kind, Linker } from '../engine/def.js';
import { isOptional } from '../engine/flags.js';
import { DECLARED, SECRET } from '../engine/modes.js';
import { collectionEncoder, dictDecoder, dictEncoder } from '../runtime/encoding/containers.js';
import { dataEncoder } from '../runtime/encoding/data.js';
import { chainedCoder } from '../runtime/encoding/values.js';
import type { Fault } from '../runtime/issue.js';
import type { Parser } from '../runtime/run.js';
import { type Coding, memberLinker } from './coding.js';
import { linkKeepingPairs } from './pairs.js';
import { isLeftOut } from './shapes.js';

/** Whether a kind that asks for this parser wants it for a key, which is text in any form. */
function isForKey({ keyType, members }: Kind, member: Def, mode: number): boolean {
  return member === keyType && ((mode & ~SECRET) !== 0 || member !== members![1]);
}

/** Links the coder of a list or an object, around the kind's own parser. */
export function linkContainer(coding: Coding, kind: Kind, mode: number, fault: Fault): Parser {
  const { link, encodes, isWhole = false } = coding;
  const fields = kind.fields?.();
  const members = memberLinker(coding, (member) => !!fields && isLeftOut(member));
  const visited = new Set([kind.keyType]);
  const visiting: Linker = {
    ...members,
    parser(member, given) {
      visited.add(member);
      return (isForKey(kind, member, given) ? link : members).parser(member, given);
    },
  };
  const parse = linkKeepingPairs(
    link,
    kind,
    kind.parser!(visiting, fields && coding.takesRows ? mode | DECLARED : mode, fault),
    fault,
  );
  const copy =
    encodes && kind.members!.some((member) => !visited.has(member))
      ? link.call(dataEncoder, isWhole, fault)
      : undefined;

  if (fields) {
    const unsettable = [...fields].flatMap(([key, def]) => (isLeftOut(def) && !isOptional(def) ? [key] : []));
    if (!encodes) return link.call(dictDecoder, parse, unsettable, fault);
    // A generated parser always makes a plain copy, which is the data if every key is declared and holds a value.
    const takesOtherKeys = kind.members!.length > fields.size;
    if (link.generates && !isWhole && !takesOtherKeys && unsettable.length === 0) return parse;
    const encoding = { keys: new Set(fields.keys()), unsettable, encodeOther: copy, isWhole };
    return link.call(dictEncoder, parse, encoding, fault);
  }
  if (!encodes) return parse;
  return copy ? link.call(chainedCoder, parse, copy) : link.call(collectionEncoder, parse);
}
