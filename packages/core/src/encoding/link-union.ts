import { extendsClass } from '../base-kinds/instance-of.js';
import { findTag } from '../base-kinds/tags.js';
import type { Def, Kind, Linker, ModelForm } from '../engine/def.js';
import { resolved } from '../engine/flags.js';
import {
  explainingEncoder,
  notingEncoder,
  unrivalledEncoder,
  yieldingDecoder,
  yieldingEncoder,
} from '../runtime/encoding/unions.js';
import type { Fault } from '../runtime/issue.js';
import type { Parser } from '../runtime/run.js';
import type { Coding } from './coding.js';
import { keysOf } from './link-model.js';
import { encodedChoice, isOwnForm, modelOf, sortsOf } from './shapes.js';

function formOf(member: Def): ModelForm | undefined {
  const { kind } = resolved(member);
  return kind.model && modelOf(kind);
}

/** The keys of a member's data that have one of a few values, with those values. */
function literalKeysOf(member: Def): Map<string, unknown[]> {
  const fields =
    formOf(member)?.fields.flatMap(({ path, def, optional, hidden, computed }) =>
      optional || hidden || computed ? [] : [[path, def] as const],
    ) ?? resolved(member).kind.fields?.();
  const lists = Array.from(fields ?? [], ([key, def]) => [key, resolved(def).kind.values] as const);
  return new Map(
    lists.flatMap(([key, values]) =>
      values ? [[key, values.map((each) => encodedChoice(each) ?? null)]] : [],
    ),
  );
}

/** Whether one member's data might be read as another value by the other. */
function mayClash(a: Def, b: Def): boolean {
  if (a === b || !(sortsOf(a) & sortsOf(b)) || (isOwnForm(a) && isOwnForm(b))) return false;
  const others = literalKeysOf(b);
  return [...literalKeysOf(a)].every(
    ([key, values]) => others.get(key)?.some((value) => values.includes(value)) ?? true,
  );
}

/** Links a union's coder: its own parser, with each member's coder made aware of the other members. */
export function linkUnion(coding: Coding, kind: Kind, mode: number, fault: Fault): Parser {
  const { link } = coding;
  const members = kind.anyOf!();
  const isTagged = findTag(members) !== undefined;

  // The union's parser says in which mode it wants each member, since one member's secret is a secret to the others.
  const decoderOf = (member: Def, memberMode: number): Parser => {
    const decode = coding.decoding().coder(member, memberMode);
    const form = formOf(member);
    const others = members.flatMap((other) => (form && mayClash(member, other) && formOf(other)) || []);
    if (others.length === 0) return decode;
    return link.call(yieldingDecoder, decode, keysOf(form!), others.map(keysOf), fault);
  };
  const encoderOf = (member: Def, memberMode: number): Parser => {
    let encode = coding.coder(member, memberMode);
    const Class = formOf(member)?.Class;
    const subclasses = members
      .flatMap((other) => formOf(other)?.Class ?? [])
      .filter((other) => Class && other !== Class && extendsClass(other, Class));
    if (subclasses.length > 0) encode = link.call(yieldingEncoder, encode, subclasses, fault);
    // Members are tried in order, unless a tag leads straight to one.
    const tried = isTagged ? members : members.slice(0, members.indexOf(member));
    const rivals = tried.filter((other) => mayClash(member, other));
    const decoders = rivals.map((rival) => decoderOf(rival, memberMode));
    if (rivals.length > 0) encode = link.call(unrivalledEncoder, encode, decoders, fault);
    return link.call(notingEncoder, encode);
  };
  const trying: Linker = {
    ...link,
    rewrites: () => true,
    parser: coding.encodes ? encoderOf : decoderOf,
  };
  const code = kind.parser!(trying, mode, fault);
  return coding.encodes ? link.call(explainingEncoder, code) : code;
}
