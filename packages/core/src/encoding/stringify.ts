// Links what a model's `toJSON` does with an attribute whose form only its type can tell. The kinds that need this
// refer to it, so a program without them does not carry it.
import { cached, type Def, type Linker } from '../engine/def.js';
import { flagsOf } from '../engine/flags.js';
import { UNLIKE_JSON, VERIFY } from '../engine/modes.js';
import {
  choosingWriter,
  convertingWriter,
  lenientWriter,
  makeToJson,
  yieldingWriter,
} from '../runtime/encoding/stringify.js';
import { asItIs } from '../runtime/encoding/values.js';
import { jsonValue } from '../runtime/json-value.js';
import type { Parser } from '../runtime/run.js';
import { linkKeepingPairs } from './pairs.js';

function linkWriter(link: Linker, def: Def, writerOf: (def: Def) => Parser): Parser {
  if (!(flagsOf(def) & UNLIKE_JSON)) return asItIs;
  const { kind } = def;
  const { text, container, wraps, anyOf, allOf, keyType } = kind;
  const wire = kind.wire?.();
  if (text ?? wire) {
    const write = link.call(convertingWriter, (text ?? wire!).write, wire ? writerOf(wire.type) : asItIs);
    const checked = link.call(choosingWriter, [[wire ? link.checker(wire.outer) : kind.test!, write]]);
    // A `Codec` stands for another type, and the form that it declares wins over the value's own.
    return anyOf ? checked : link.call(yieldingWriter, checked);
  }
  if (container ?? wraps) {
    const writing: Linker = {
      ...link,
      generates: false,
      parser: (member, mode) => (member === keyType && mode ? link.parser(member, mode) : writerOf(member)),
    };
    const fault = { ...kind.fault, expected: '' };
    const write = link.call(
      lenientWriter,
      linkKeepingPairs(link, kind, kind.parser!(writing, VERIFY, fault), fault),
    );
    return container ? link.call(yieldingWriter, write) : write;
  }
  if (allOf) return writerOf(allOf.find((member) => flagsOf(member) & UNLIKE_JSON)!);
  if (!anyOf) return jsonValue;
  return link.call(
    choosingWriter,
    anyOf().map((member) => [link.checker(member), writerOf(member)] as const),
  );
}

export function linkToJson(link: Linker, root: Def): (value: unknown) => unknown {
  const writerOf: (def: Def) => Parser = cached((def: Def) => linkWriter(link, def, writerOf));
  return link.call(makeToJson, writerOf(root));
}
