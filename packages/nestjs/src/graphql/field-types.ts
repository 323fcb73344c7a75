// Finds the GraphQL type that holds a type's values. It may hold more, since the model checks what arrives.
import { Float, ID, Int as GraphQlInt, TypeMetadataStorage } from '@nestjs/graphql';
import { Bool, DateRef, Int, LaxNum, Str, type Type } from '@tt/core';
import { type Def, expectedOf, reachable, wrap } from '@tt/core/internal';
import { enumOf } from './enums.js';
import { hasRole } from './roles.js';

export interface FieldType {
  /** What `@Field(() => …)` would name: a scalar, a class or an enum. */
  readonly named: object;
  /** The number of lists around it. */
  readonly depth: number;
  readonly hasNullItems?: boolean;
  /** Turns a value into what GraphQL sends, where the two differ. */
  readonly write?: (value: never) => unknown;
}

/** Where a type stands. */
export interface Usage {
  readonly isInput: boolean;
  readonly coerces: boolean;
  /** The name for an enum that has none. */
  readonly enumName: string;
}

/** Why GraphQL has no type for something, and any way to give one other than `@Field`. */
export class Unsayable {
  constructor(
    readonly reason: string,
    readonly fix?: string,
  ) {}
}

type Found = FieldType | Unsayable;

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

/** The types that a union or a wrapper is made of, or else the type itself. */
function alternativesOf(root: Def): Def[] {
  // A set grows while it is walked, so each type is visited once, even in a cycle.
  const reached = new Set([root]);
  const partsOf = ({ kind }: Def): readonly Def[] => (kind.wire ? [] : (kind.anyOf?.() ?? []));
  for (const def of reached) for (const part of partsOf(def)) reached.add(part);
  return [...reached].filter((def) => partsOf(def).length === 0);
}

/** Whether `null` or `undefined` is among a type's values. */
export function mayBeAbsent(def: Def): boolean {
  return alternativesOf(def).some(({ kind, constraints }) => {
    if (kind.allOf) return kind.allOf.every(mayBeAbsent);
    if (kind.wire) return !!kind.anyOf?.().some(mayBeAbsent);
    return kind.values?.some(isAbsent) ?? (constraints.length === 0 && !!kind.test?.(null));
  });
}

/** GraphQL's `Int` has 32 bits. */
function isWide(limit: unknown): boolean {
  return typeof limit === 'number' && (limit >= 2 ** 31 || limit < -(2 ** 31));
}

function scalarOf(def: Def): object | undefined {
  const { values, instancesOf } = def.kind;
  const isWithin = (type: Type): boolean =>
    values?.every((value) => isAbsent(value) || type.check(value)) ?? wrap<Type>(def).isSubtypeOf(type);
  if (isWithin(Int)) {
    const limits = values ?? def.constraints.flatMap(({ schema }) => [schema?.minimum, schema?.maximum]);
    return limits.some(isWide) ? Float : GraphQlInt;
  }
  if (isWithin(LaxNum)) return Float;
  if (isWithin(Str)) return String;
  if (isWithin(Bool)) return Boolean;
  return isWithin(DateRef) || instancesOf === Date ? Date : undefined;
}

function unsayable(def: Def, fix?: string): Unsayable {
  return new Unsayable(`GraphQL has no type for ${expectedOf(def)}`, fix);
}

function modelType(def: Def, { isInput }: Usage): Found {
  const Class = def.kind.instancesOf as object;
  const role = isInput ? 'ModelInput' : 'ModelObject';
  if (hasRole(Class, role)) return { named: Class, depth: 0 };
  const name = expectedOf(def);
  return new Unsayable(
    `${name} is not a GraphQL ${isInput ? 'input' : 'object'} type`,
    `put @${role}() on ${name}`,
  );
}

function listType(def: Def, usage: Usage, open: readonly Def[]): Found {
  const { frame, members = [], itemTypes } = def.kind;
  const items = frame ? members : (itemTypes ?? []);
  const item = commonType(def, items.flatMap(alternativesOf), usage, open);
  if (item instanceof Unsayable) return item;
  const { named, depth, hasNullItems, write } = item;
  return {
    named,
    depth: depth + 1,
    hasNullItems: hasNullItems || items.some(mayBeAbsent),
    write: write && ((list: never[]) => list.map((each) => (isAbsent(each) ? each : write(each)))),
  };
}

/** A type that is written as another, as a `Codec` is. Input is read from that form only where it is coerced. */
function wireType(def: Def, usage: Usage, open: readonly Def[]): Found {
  const { outer, type, write } = def.kind.wire!();
  const sent = typeWithin(type, usage, open);
  if (sent instanceof Unsayable) return unsayable(def);
  if (usage.isInput && !usage.coerces) {
    const taken = typeWithin(outer, usage, open);
    return taken instanceof Unsayable ? unsayable(def, 'give the attribute coerce: true') : taken;
  }
  const then = sent.write ?? ((wire: unknown) => wire);
  return { ...sent, write: (value) => then(write(value) as never) };
}

/** A class that has Nest's own `@ObjectType` or `@InterfaceType`. */
function isOutputClass(Class: unknown): Class is object {
  const stored =
    TypeMetadataStorage.getObjectTypeMetadataByTarget(Class as never) ??
    TypeMetadataStorage.getInterfaceMetadataByTarget(Class as never);
  return stored !== undefined;
}

/** The type of one alternative. `open` has the types around it, since a list that holds itself has no end. */
function singleType(def: Def, usage: Usage, open: readonly Def[]): Found {
  const { kind } = def;
  if (open.includes(def)) return unsayable(def);
  if (kind.isModel) return modelType(def, usage);
  if (kind.wire) return wireType(def, usage, [...open, def]);
  if (kind.container === 'list') return listType(def, usage, [...open, def]);
  if (!usage.isInput && kind.instancesOf && isOutputClass(kind.instancesOf))
    return { named: kind.instancesOf, depth: 0 };
  const choices = kind.values?.filter((value) => !isAbsent(value));
  const named = (choices && enumOf(def, choices, usage.enumName)) ?? scalarOf(def);
  if (named) return { named, depth: 0 };
  const sayable = kind.allOf
    ?.map((member) => typeWithin(member, usage, [...open, def]))
    .find((each) => !(each instanceof Unsayable));
  return sayable ?? unsayable(def, kind.fields ? 'declare it as a model' : undefined);
}

/** The one type that holds each of the alternatives. */
function commonType(whole: Def, alternatives: readonly Def[], usage: Usage, open: readonly Def[]): Found {
  const given = [...new Set(alternatives)].filter(({ kind }) => !kind.values?.every(isAbsent));
  if (given.length === 1) return singleType(given[0]!, usage, open);
  // Several alternatives make no one enum, so choices count as the scalars that they are.
  const found = given.map((def) => {
    const named = scalarOf(def);
    return named ? { named, depth: 0 } : singleType(def, usage, open);
  });
  const types = found.filter((each): each is FieldType => !(each instanceof Unsayable) && !each.write);
  const hasFloat = types.some(({ named }) => named === Float);
  const names = new Set(types.map(({ named }) => (hasFloat && named === GraphQlInt ? Float : named)));
  const depths = new Set(types.map(({ depth }) => depth));
  if (types.length < found.length || names.size !== 1 || depths.size !== 1) return unsayable(whole);
  return {
    named: [...names][0]!,
    depth: [...depths][0]!,
    hasNullItems: types.some((each) => each.hasNullItems),
  };
}

function typeWithin(def: Def, usage: Usage, open: readonly Def[]): Found {
  return commonType(def, alternativesOf(def), usage, open);
}

/** The GraphQL type for a type's values other than `null` and `undefined`. */
export function fieldTypeOf(def: Def, usage: Usage): Found {
  return typeWithin(def, usage, []);
}

const BUILT_IN_SCALARS = new Set<object>([String, Number, Boolean, ID, GraphQlInt, Float]);

/**
 * What writes a value for the type that a `@Field` names. A built-in scalar can hold only the encoded form, while any
 * other type is there to write the value itself.
 */
export function writerFor(named: object, def: Def, usage: Usage): FieldType['write'] {
  if (!BUILT_IN_SCALARS.has(named) || ![...reachable(def)].some(({ kind }) => kind.wire)) return undefined;
  const type = fieldTypeOf(def, usage);
  return type instanceof Unsayable ? undefined : type.write;
}

/** Whether the type is a list, at any depth, whose items may be `null` or `undefined`. */
export function hasAbsentItems(def: Def, open: readonly Def[] = []): boolean {
  return alternativesOf(def).some((each) => {
    const { container, frame, members = [] } = each.kind;
    if (container !== 'list' || !frame || open.includes(each)) return false;
    return members.some((item) => mayBeAbsent(item) || hasAbsentItems(item, [...open, each]));
  });
}
