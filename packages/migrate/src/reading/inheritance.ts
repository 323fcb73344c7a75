// Which decorators apply to a property, by the rules of class-validator, class-transformer and the mapped types.
import { type Class, type Decorator, type Field, type Mapping, named, validates } from './classes.js';

export interface Property {
  readonly name: string;
  /** Its declarations, nearest first. */
  readonly fields: readonly Field[];
  readonly validators: readonly Decorator[];
  /** Whether it has the `@IsOptional()` that `PartialType` adds. */
  readonly isPartial: boolean;
  /** class-transformer's decorators, in the order in which they run. */
  readonly transformers: readonly Decorator[];
}

type Checks = Pick<Property, 'validators' | 'isPartial'>;

/** A subclass's decorator replaces all inherited ones of the same sort, and leaves the other sorts. */
function sortOf({ library, name }: Decorator): string {
  if (library !== 'class-validator') return 'check';
  if (name === 'IsOptional' || name === 'ValidateIf') return 'condition';
  return ['IsDefined', 'ValidateNested', 'Allow'].includes(name) ? name : 'check';
}

function keeps({ name, keys }: Mapping, key: string): boolean {
  return name === 'PartialType' || keys.includes(key) === (name === 'PickType');
}

function parentFor({ parent, mappings }: Class, key: string): Class | undefined {
  return mappings.every((mapping) => keeps(mapping, key)) ? parent : undefined;
}

function fieldsOf(owner: Class | undefined, key: string): Field[] {
  return owner
    ? [...owner.fields.filter(({ name }) => name === key), ...fieldsOf(parentFor(owner, key), key)]
    : [];
}

function ownValidators(owner: Class, key: string): Decorator[] {
  return owner.fields
    .filter(({ name }) => name === key)
    .flatMap(({ decorators }) => decorators.filter(validates));
}

/** All that the ancestors declare. One ancestor's decorators do not replace another's. */
function inherited(owner: Class, key: string): Checks {
  const parent = parentFor(owner, key);
  if (!parent) return { validators: [], isPartial: false };
  if (owner.mappings.length === 0) {
    const { validators, isPartial } = inherited(parent, key);
    return { validators: [...ownValidators(parent, key), ...validators], isPartial };
  }
  const { validators, isPartial, fields } = propertyOf(parent, key);
  // Swagger's and GraphQL's PartialType also mark the fields that only they know of.
  const marks = ({ name, library }: Mapping): boolean =>
    name === 'PartialType' &&
    (validators.length > 0 ||
      fields.some(({ decorators }) => decorators.some((each) => each.library === library)));
  return { validators, isPartial: isPartial || owner.mappings.some(marks) };
}

export function propertyOf(owner: Class, name: string): Property {
  const own = ownValidators(owner, name);
  const replaced = new Set(own.map(sortOf));
  const { validators, isPartial } = inherited(owner, name);
  const fields = fieldsOf(owner, name);
  const nearest = (decorator: string): Decorator[] =>
    fields.flatMap(({ decorators }) => named(decorators, 'class-transformer', decorator)).slice(0, 1);
  return {
    name,
    fields,
    validators: [...own, ...validators.filter((each) => !replaced.has(sortOf(each)))],
    isPartial: isPartial && !replaced.has('condition'),
    transformers: [
      ...['Expose', 'Exclude', 'Type'].flatMap(nearest),
      ...fields.toReversed().flatMap(({ decorators }) => named(decorators, 'class-transformer', 'Transform')),
    ],
  };
}

/** The names of the fields that a class inherits. */
export function inheritedNames(owner: Class): string[] {
  const { parent } = owner;
  const names = parent ? [...inheritedNames(parent), ...parent.fields.map(({ name }) => name)] : [];
  return [...new Set(names)].filter((name) => parentFor(owner, name));
}
