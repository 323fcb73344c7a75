// Makes for each attribute what a `@Field` would have recorded. A `@Field` that the user wrote wins in all that it says.
import type { FieldMiddleware } from '@nestjs/graphql';
import { DefinitionError } from '@tt/core';
import { type Def, type Keyed, type ModelField, setOwn } from '@tt/core/internal';
import type { Attribute, ModelDescription } from '@tt/decorators/internal';
import { markShared } from '../pipes/shared-defaults.js';
import { shownDefaultOf } from './defaults.js';
import { isGraphQlName } from './enums.js';
import {
  type FieldType,
  fieldTypeOf,
  hasAbsentItems,
  mayBeAbsent,
  Unsayable,
  writerFor,
} from './field-types.js';
import { hasRole } from './roles.js';
import { hasHideField, marksOf, type PropertyMetadata, type WrittenField, writtenFieldsOf } from './store.js';

/** An attribute or a computed value, with all that is known of it. */
interface Member extends ModelField {
  readonly model: ModelDescription;
  readonly attribute: Attribute;
  readonly written: WrittenField | undefined;
}

function membersOf(model: ModelDescription, written: ReadonlyMap<string, WrittenField>): Member[] {
  const attributes = [...model.attributes, ...(model.computed ?? [])];
  return model.def.kind.model!()
    .fields.filter(({ key }) => !hasHideField(model.Class, key))
    .map((field) => ({
      ...field,
      model,
      attribute: attributes.find(({ key }) => key === field.key)!,
      written: written.get(field.key),
    }));
}

function mistake({ model, key }: Pick<Member, 'model' | 'key'>, text: string): DefinitionError {
  return new DefinitionError(`${model.name}.${key}: ${text}`);
}

function typeOf(member: Member, isInput: boolean): FieldType {
  const { model, attribute, key, def, written } = member;
  const owner = attribute.origins.at(-1)?.owner.name || model.name;
  const enumName = (owner + key[0]!.toUpperCase() + key.slice(1)).replace(/\W/g, '');
  const usage = { isInput, coerces: !!(attribute.options.coerce ?? model.options.coerce), enumName };
  if (written) {
    // Nest learns that the type is a list as it calls this function.
    const named = written.typeFn() as object;
    const { isArray, arrayDepth = 1 } = written.options;
    const write = isInput ? undefined : writerFor(named, def, usage);
    return { named, depth: isArray ? arrayDepth : 0, hasNullItems: isArray && hasAbsentItems(def), write };
  }
  const type = fieldTypeOf(def, usage);
  if (!(type instanceof Unsayable)) return type;
  const other = type.fix ? `${type.fix}, or ` : '';
  throw mistake(member, `${type.reason}: ${other}name its type with @Field(() => TheType) on the attribute`);
}

/** What `describe` said of a type, or of the one that it makes optional. */
function annotationsOf(def: Def, open: readonly Def[] = []): NonNullable<Def['annotations']> {
  const inner = open.includes(def) ? undefined : def.kind.wraps?.();
  return { ...(inner && annotationsOf(inner, [...open, def])), ...def.annotations };
}

function nameOf(member: Member): string {
  const { written, key, path } = member;
  const name = written && written.schemaName !== key ? written.schemaName : path;
  if (isGraphQlName(name)) return name;
  throw mistake(member, `GraphQL cannot name a field "${name}": give the attribute another initArg`);
}

/** `nullable` as `@Field` takes it, for a field that by its attribute may or may not be null. */
function nullableOf(
  { written }: Member,
  type: FieldType,
  mayBeNull: boolean,
): PropertyMetadata['options']['nullable'] {
  const said = written?.options.nullable;
  const items = said === undefined ? type.hasNullItems : said === 'items' || said === 'itemsAndList';
  const whole =
    said === undefined || written?.isPartial ? mayBeNull : said === true || said === 'itemsAndList';
  return items ? (whole ? 'itemsAndList' : 'items') : whole;
}

function fieldOf(member: Member, type: FieldType, options: PropertyMetadata['options']): PropertyMetadata {
  const { model, key, def, written } = member;
  const { description, deprecated } = annotationsOf(def);
  return {
    ...written,
    ...marksOf(model.Class, key),
    name: key,
    schemaName: nameOf(member),
    target: model.Class,
    typeFn: () => type.named,
    options: { ...options, ...(type.depth > 0 && { isArray: true, arrayDepth: type.depth }) },
    description: written?.description ?? description,
    deprecationReason: written?.deprecationReason ?? (deprecated ? 'No longer supported' : undefined),
  };
}

function writtenDefaultOf({ written }: Member): unknown {
  return written?.isPartial ? undefined : written?.options.defaultValue;
}

function inputFieldOf(member: Member): PropertyMetadata {
  const { model, attribute, def, path, written } = member;
  if (nameOf(member) !== path)
    throw mistake(
      member,
      `the model would not read "${nameOf(member)}": give that name as initArg, not in @Field`,
    );
  const type = typeOf(member, true);
  let defaultValue = writtenDefaultOf(member);
  // Nest allows no default for a list of nullable items that is not nullable itself.
  if (defaultValue === undefined && !type.write && nullableOf(member, type, mayBeAbsent(def)) !== 'items')
    defaultValue = shownDefaultOf(model, attribute);
  markShared(model.def, defaultValue);
  const mayBeNull = mayBeAbsent(def) || (defaultValue === undefined ? !member.isRequired() : member.optional);
  const nullable = nullableOf(member, type, mayBeNull);
  const field = fieldOf(member, type, { nullable, defaultValue });
  // GraphQL lets no field be deprecated that must be given.
  const isNeeded = (!nullable || nullable === 'items') && defaultValue === undefined;
  // Version 14 renames the keys of input to their fields' `name`, and the model reads its `initArg`.
  return { ...field, name: path, ...(isNeeded && { deprecationReason: written?.deprecationReason }) };
}

/** The fields of an input type, or the arguments. */
export function inputFieldsOf(model: ModelDescription): PropertyMetadata[] {
  const written = writtenFieldsOf(model.Class);
  const members = membersOf(model, written);
  const others = [...written.values()].filter(({ name }) => !members.some(({ key }) => key === name));
  // `BUILDARGS` may read any key. In a class that is also an object type, such a field is there for the output.
  const takesOthers = 'BUILDARGS' in model.Class;
  if (others[0] && !takesOthers && !hasRole(model.Class, 'ModelObject'))
    throw mistake(
      { model, key: others[0].name },
      'it has @Field, but the model would drop its value: put @has on it',
    );
  const taken = members.filter(({ computed, attribute }) => !computed && attribute.options.initArg !== null);
  return [...taken.map(inputFieldOf), ...(takesOthers ? others : [])];
}

function makeWriter(write: (value: never) => unknown): FieldMiddleware {
  return async (_context, next) => {
    const value: unknown = await next();
    return value === null || value === undefined ? value : write(value as never);
  };
}

/** Computes a value for a plain row that lacks it, by lending the row's attributes to the model's getter. */
function makeComputer({ model: { Class, attributes }, key }: Member): FieldMiddleware {
  return async ({ source }, next) => {
    const value: unknown = await next();
    if (value !== undefined || key in source) return value;
    const view: Keyed = Object.create(Class.prototype);
    for (const attribute of attributes) setOwn(view, attribute.key, source[attribute.key]);
    return view[key];
  };
}

function outputFieldOf(member: Member): PropertyMetadata {
  const type = typeOf(member, false);
  const nullable = nullableOf(member, type, member.optional || mayBeAbsent(member.def));
  const field = fieldOf(member, type, { nullable, defaultValue: writtenDefaultOf(member) });
  const middleware = [
    ...(type.write ? [makeWriter(type.write)] : []),
    ...(field.middleware ?? []),
    ...(member.computed ? [makeComputer(member)] : []),
  ];
  return middleware.length > 0 ? { ...field, middleware } : field;
}

/** The fields of an object type, the inherited ones first. */
export function outputFieldsOf(model: ModelDescription): PropertyMetadata[] {
  const written = writtenFieldsOf(model.Class);
  const members = membersOf(model, written);
  const others = [...written.values()]
    .filter(({ name }) => !members.some(({ key }) => key === name))
    .map((field) => ({ field: { ...field, target: model.Class }, owner: field.target }));
  const fields = members
    .filter(({ hidden }) => !hidden)
    .map((member) => ({ field: outputFieldOf(member), owner: member.attribute.origins[0]!.owner }));
  const isBefore = (a: object, b: object): number => Number(Object.prototype.isPrototypeOf.call(a, b));
  return [...fields, ...others]
    .sort((a, b) => isBefore(b.owner, a.owner) - isBefore(a.owner, b.owner))
    .map(({ field }) => field);
}
