// Links encoders and decoders. Each has the shape of a parser, so issues, limits and recursion work as they do there.
import { modesOf } from '../base-kinds/branching.js';
import { assembleParser } from '../engine/assemble.js';
import { cached, type Def, derive, type Kind, type Linker } from '../engine/def.js';
import { reachable, secrecyOf } from '../engine/flags.js';
import { SECRET } from '../engine/modes.js';
import { preprocessParser } from '../runtime/coercing.js';
import { leafParser } from '../runtime/constraints.js';
import { dataEncoder, openEncoder, zeroEncoder } from '../runtime/encoding/data.js';
import {
  asItIs,
  chainedCoder,
  coderWithChecks,
  distinctEncoder,
  keyNotingCoder,
  tableCoder,
  textDecoder,
  textEncoder,
} from '../runtime/encoding/values.js';
import { type Fault, otherFault } from '../runtime/issue.js';
import type { Parser } from '../runtime/run.js';
import { type Coding, type Direction, linkItemCoder, memberLinker } from './coding.js';
import { linkContainer } from './link-container.js';
import { linkModelCoder } from './link-model.js';
import { linkUnion } from './link-union.js';
import { encodedChoice, leaderOf, modelOf, NULL, type Shape, shapeOf, sortsOf, wireOf } from './shapes.js';

type LinkShape = (coding: Coding, kind: Kind, mode: number, fault: Fault) => Parser;

/** The kind's parser that changes nothing. */
function linkVerifier(link: Linker, kind: Kind, mode: number, fault: Fault): Parser {
  return (
    kind.parser?.(link, mode, fault) ??
    link.call(leafParser, kind.test ?? kind.checker!(link, 'check'), fault)
  );
}

const linkPrimitive: LinkShape = ({ link, isWhole }, kind, mode, fault) => {
  const verify = linkVerifier(link, kind, mode, fault);
  const takesZero = kind.values?.includes(0) ?? kind.test!(0);
  return isWhole && takesZero ? link.call(chainedCoder, verify, link.call(zeroEncoder, fault)) : verify;
};

const linkChoices: LinkShape = (coding, kind, mode, fault) => {
  const { link } = coding;
  const values = kind.values!;
  const verify = linkPrimitive(coding, kind, mode, fault);
  const converted = values.filter((value) => value !== encodedChoice(value));
  if (converted.length === 0) return verify;
  // Text that is listed itself stands for itself.
  const meanings = new Map(
    [...converted, ...values.filter((value) => typeof value === 'string')].map((value) => [
      encodedChoice(value),
      value,
    ]),
  );
  if (!coding.encodes) return link.call(chainedCoder, link.call(tableCoder, meanings), verify);
  const write = link.call(tableCoder, new Map(converted.map((value) => [value, encodedChoice(value)])));
  return link.call(distinctEncoder, link.call(chainedCoder, verify, write), meanings, fault);
};

const linkText: LinkShape = ({ link, encodes }, kind, mode, fault) => {
  const { write, read, pattern, is } = kind.text!;
  const params = { format: 'encoded', type: kind.id };
  const unlike = otherFault(fault, { code: 'format', message: `must be ${is}`, params, worded: true });
  if (!encodes) return link.call(textDecoder, read, pattern, unlike);
  const verify = linkVerifier(link, kind, mode, fault);
  return link.call(chainedCoder, verify, link.call(textEncoder, write, pattern, unlike));
};

const linkWire: LinkShape = (coding, kind, mode, fault) => {
  const { link } = coding;
  const { outer, type, write, read } = wireOf(kind);
  // The outer type sees the whole value, and may not know that a secret lies within it.
  const verify = link.parser(outer, fault.secret ? SECRET : mode);
  const code = linkItemCoder(coding, type, mode);
  return coding.encodes
    ? link.call(chainedCoder, verify, link.call(preprocessParser, write as never, code, fault))
    : link.call(chainedCoder, code, link.call(preprocessParser, read as never, verify, fault));
};

const linkWrapper: LinkShape = (coding, kind, mode, fault) => {
  const code = kind.parser!(
    memberLinker(coding, () => true),
    mode,
    fault,
  );
  // A wrapper that adds `null` reads that as itself, though its member may write it for another value.
  const member = kind.wraps!();
  const addsNull = kind.anyOf?.().some((each) => each !== member && sortsOf(each) & NULL);
  if (!coding.encodes || !addsNull || !(sortsOf(member) & NULL)) return code;
  return coding.link.call(distinctEncoder, code, new Map([[null, null]]), fault);
};

function hasSecretKeys(def: Def): boolean {
  return [...reachable(def)].some(({ kind }) => kind.keyType && secrecyOf([kind.keyType]));
}

const linkIntersection: LinkShape = (coding, kind, mode) => {
  const { link, encodes } = coding;
  const members = kind.allOf!;
  const modes = modesOf(members, mode);
  const leader = leaderOf(members);
  const checks = members.flatMap((each, index) =>
    each === leader ? [] : [link.parser(each, modes[index]!)],
  );
  const lead = coding.coder(leader, modes[members.indexOf(leader)]!);
  const code = link.call(coderWithChecks, lead, checks, encodes);
  return members.some(hasSecretKeys) ? link.call(keyNotingCoder, code, checks) : code;
};

const linkOpen: LinkShape = ({ link, encodes, isWhole = false }, kind, mode, fault) => {
  const verify = linkVerifier(link, kind, mode, fault);
  return encodes ? link.call(openEncoder, verify, link.call(dataEncoder, isWhole, fault), fault) : verify;
};

const LINKERS: Record<Shape, LinkShape> = {
  text: linkText,
  wire: linkWire,
  model: (coding, kind, mode, fault) => linkModelCoder(coding, modelOf(kind), mode, fault),
  container: linkContainer,
  wrapper: linkWrapper,
  union: linkUnion,
  intersection: linkIntersection,
  choices: linkChoices,
  primitive: linkPrimitive,
  open: linkOpen,
  // A type that is formless gets no coder of its own, so this is only reached while the members of a union are compared.
  formless: linkOpen,
};

/** The kind's coder, with the type's message, secrecy and constraints. Nothing coerces or preprocesses. */
function assembleCoder(coding: Coding, def: Def, mode: number): Parser {
  const { link, encodes } = coding;
  const { kind } = def;
  // A constraint may be all that holds a secret, and the constraints are assembled apart.
  const flags = (kind.flags ?? 0) | secrecyOf([def]);
  const assemble = (parser: Kind['parser'], constraints: Def['constraints']): Parser =>
    assembleParser(link, derive(def, { kind: { ...kind, flags, parser }, constraints }), mode);
  const code: Kind['parser'] = (_link, inner, fault) =>
    LINKERS[shapeOf(kind)](coding, kind, inner & SECRET, fault);
  if (!encodes) return assemble(code, def.constraints);
  // An async constraint is met only within an instance, which passed it when it was built.
  const constraints = def.constraints.filter((constraint) => !constraint.async);
  if (constraints.length === 0) return assemble(code, []);
  return link.call(coderWithChecks, assemble(code, []), [assemble(() => asItIs, constraints)], true);
}

const codingsOf = cached<Linker, Map<string, Coding>>(() => new Map());

export function codingFor(link: Linker, direction: Direction): Coding {
  const codings = codingsOf(link);
  const key = `${direction.encodes} ${!!direction.isWhole} ${!!direction.takesRows}`;
  if (codings.has(key)) return codings.get(key)!;
  const codersOf = cached<Def, Parser[]>(() => []);
  const coding: Coding = {
    ...direction,
    link,
    coder: (def, mode) => (codersOf(def)[mode] ??= assembleCoder(coding, def, mode)),
    decoding: () => codingFor(link, { encodes: false }),
  };
  codings.set(key, coding);
  return coding;
}
