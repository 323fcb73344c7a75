import { join, js } from '../codegen/code.js';
import { checkExpression, isSimple } from '../engine/inline.js';
import { need } from '../engine/declaring.js';
import { type Def, define, isBare, type Kind, type Linker } from '../engine/def.js';
import { entryPoints } from '../engine/entry-points.js';
import { flagsOf, resolved } from '../engine/flags.js';
import { currentLinker } from '../engine/linker.js';
import { linkLookAhead } from '../engine/look-ahead.js';
import { ASYNC, BUILT_IN, FOREIGN, PREPROCESS, SECRET, TEXT } from '../engine/modes.js';
import { literalName, operandName } from '../engine/names.js';
import { isSubtype } from '../engine/relations.js';
import { hasChoices, isChoice, isSensitive } from '../engine/secrets.js';
import { isAsync } from '../engine/waiting.js';
import { nestingOf } from '../engine/nesting.js';
import { type BaseFault, type Fault, otherFault } from '../runtime/issue.js';
import { nearestChoice } from '../runtime/nearest.js';
import type { Checker, Parser } from '../runtime/run.js';
import { faultWithoutChoices } from '../runtime/secrets.js';
import { shorten } from '../runtime/text.js';
import {
  anyChecker,
  taggedChecker,
  taggedParser,
  type UnionMember,
  unionFault,
  unionParser,
} from '../runtime/unions.js';
import { flatMembers, guardBranching, modesOf } from './branching.js';
import { ANY } from './scalars.js';
import { findTag } from './tags.js';

/** What is said of a value that is none of a few. */
export function choiceFault(values: readonly unknown[]): BaseFault {
  const list = shorten(values.map(literalName).join(', '), 200);
  const json = values.map((value) => (typeof value === 'bigint' ? `${value}` : (value ?? null)));
  const message = values.length === 1 ? `must be ${list}` : `must be one of ${list}`;
  // A lone value needs no suggestion, and in `params` a bigint looks like text.
  const suggests = values.length > 1 && values.every((value) => typeof value !== 'bigint');
  return {
    code: 'enum',
    message,
    params: { values: Object.freeze(json) },
    ...(suggests && { suggest: nearestChoice }),
  };
}

/** What a member's values must be, such as "a number", where that says it all. */
export function sortOf(def: Def): string | undefined {
  const sort = /^must be (.*)/.exec(`${def.kind.fault.message}`)?.[1];
  return def.constraints.length > 0 || namesSecret(def) ? undefined : sort;
}

/** Whether the type's message lists a sensitive type's choices. It runs at declaration, so it resolves no lazy type. */
function namesSecret(def: Def, isWithinSecret = false): boolean {
  const isSecret = isWithinSecret || !!def.sensitive;
  const { anyOf, members = [] } = def.kind;
  return isChoice(def) ? isSecret : !!anyOf && members.some((member) => namesSecret(member, isSecret));
}

/** The text that a type, or a union within it, lists as its values. A secret's is left out. */
function textChoicesOf({ kind, sensitive }: Def): string[] {
  if (sensitive) return [];
  if (kind.anyOf) return kind.members?.flatMap(textChoicesOf) ?? [];
  return kind.values?.filter((value) => typeof value === 'string') ?? [];
}

function unionChecker(link: Linker, members: readonly Def[], name: string): Checker {
  const found = findTag(members);
  const tag = found?.decides ? found : undefined;
  if (!link.generates) {
    const checks = members.map((member) => link.checker(member));
    const any = link.call(anyChecker, checks);
    const cases = tag?.cases.map(([value, member]) => [value, checks[member]!] as const);
    return tag ? link.call(taggedChecker, tag.key, new Map(cases), any) : any;
  }
  const tests = members.map((member) => checkExpression(link, member, js`value`));
  const cases = tag?.cases.map(([value, member]) => js`case ${value}: return ${tests[member]};`);
  const dispatch = cases
    ? js`if (typeof value === 'object' && value !== null) {
        switch (value[${tag!.key}]) {
          ${join(cases)}
        }
      }`
    : js``;
  return link.generate(name, js`value, run`, js`${dispatch}\nreturn ${join(tests, js` || `)};`);
}

function coercesLast({ kind, coercions }: Def, seen = new Set<Kind>()): boolean {
  // A coercion of the user's own keeps the member in its place.
  if (kind.coercesLast) return coercions.every((each) => 'read' in each);
  return !!kind.wraps && !seen.has(kind) && coercesLast(kind.wraps(), seen.add(kind));
}

export function linkUnionMember(link: Linker, member: Def, mode: number, waits: boolean): UnionMember {
  const settled = !(flagsOf(member) & (ASYNC | (mode & PREPROCESS))) && !(mode & TEXT && nestingOf(member));
  return {
    check:
      flagsOf(member) & FOREIGN || link.rewrites
        ? undefined
        : linkLookAhead(link, member, settled || undefined),
    settled,
    ...(mode & BUILT_IN && coercesLast(member) && { isLast: true }),
    parse: link.parser(member, mode),
    verify: waits ? link.parser(member, mode & SECRET) : undefined,
  };
}

function linkParser(link: Linker, members: readonly Def[], mode: number, given: Fault): Parser {
  const hides = mode & SECRET && members.some(hasChoices);
  const fault = hides ? { ...given, ...unionFault([undefined]) } : given;
  const modes = modesOf(members, mode);
  const waits = members.some(isAsync);
  // Beside a list, a repeated key is that list and not a checkbox.
  const nests = mode & TEXT && members.some(nestingOf);
  const linked = members.map((member, index) =>
    linkUnionMember(link, member, modes[index]! & ~(nests && !nestingOf(member) ? TEXT : 0), waits),
  );
  const tag = findTag(members);
  if (!tag) return link.call(unionParser, linked, fault);
  const values = tag.cases.map(([value]) => value);
  const expected = shorten(`Enum[${values.map(literalName).join(',')}]`, 200);
  const listing = { ...otherFault(fault, choiceFault(values)), expected };
  const isSecretTag = members.some((member) => {
    const field = resolved(member).kind.fields?.().get(tag.key);
    return field && (flagsOf(field) & SECRET || isSensitive(member) || isSensitive(resolved(member)));
  });
  const tagFault = isSecretTag ? faultWithoutChoices(listing) : listing;
  const tagged = tag.decides ? undefined : tag.cases.map(([, member]) => member);
  const otherwise = link.call(unionParser, linked, fault, { key: tag.key, fault: tagFault, tagged });
  if (tagged) return otherwise;
  // The tag says which member the value is meant for, so that member alone decides what is a secret.
  const cases = tag.cases.map(([value, member]) => [value, link.parser(members[member]!, mode)] as const);
  return link.call(taggedParser, tag.key, new Map(cases), otherwise);
}

/**
 * What a member adds to a union's `members`. A union with a name or annotations gives its own members, though it stays
 * whole in the kind, so that errors and JSON Schema can use them. `InstanceOf(A, B)`, which has parameters, is one member.
 */
function alternativesOf(def: Def): readonly Def[] {
  return def.kind.id === 'Union' && isBare(def) && !def.parameters
    ? def.kind.members!.flatMap(alternativesOf)
    : [def];
}

/** The type that this one narrows: for an intersection its first member, and for a union the nearest that holds them all. */
export function parentOf(def: Def): Def | undefined {
  const { id, members, allOf } = def.kind;
  if (def.parent || id !== 'Union') return def.parent ?? allOf?.[0];
  let common = members![0];
  while (common && !isSubtype(def, common)) common = parentOf(common);
  return common ?? ANY;
}

export function union(given: readonly Def[]): Def {
  need(given.length > 0, 'Union', 'at least one member', undefined);
  const members = flatMembers('Union', given);
  const { unionExtras } = members[0]!;
  const shared = members.every((member) => member.unionExtras === unionExtras) ? unionExtras : undefined;
  const choices = members.flatMap(textChoicesOf);
  const kind = guardBranching({
    id: 'Union',
    parameters: members,
    name: () => members.map((member) => operandName(member, 1)).join('|'),
    precedence: 1,
    fault: {
      ...unionFault(members.map(sortOf)),
      ...(choices.length > 0 && { suggest: nearestChoice, choices }),
    },
    members,
    anyOf: () => members,
    inline: members.every(isSimple)
      ? (value, link) =>
          js`(${join(
            members.map((member) => checkExpression(link, member, value)),
            js` || `,
          )})`
      : undefined,
    checker: (link, name) => unionChecker(link, members, name),
    parser: (link, mode, fault) => linkParser(link, members, mode, fault),
    schema: (writer) => ({ anyOf: members.map((member) => writer.write(member)) }),
  });
  const extras: Def['extras'] = (def, wrap) => {
    const flat = [...new Set(members.flatMap(alternativesOf))];
    const types = Object.freeze(flat.map(wrap)) as readonly { values?: unknown[] }[];
    const hasValues = types.every((type) => type.values);
    return {
      ...shared?.(def, wrap),
      ...(hasValues && { values: Object.freeze([...new Set(types.flatMap((type) => type.values))]) }),
      members: types,
      findTypeFor: (value: unknown) =>
        types[flat.findIndex((each) => entryPoints.check(currentLinker(), each)(value))],
      [Symbol.iterator]: () => types.values(),
    };
  };
  return define(kind, { extras, unionExtras: shared });
}
