// Reads what Nest's own decorators recorded. Those on members, and those below `@model`, were given the raw class.
import { TypeMetadataStorage } from '@nestjs/graphql';
import type { ClassMetadata, PropertyMetadata } from '@nestjs/graphql/dist/schema-builder/metadata/index.js';
import { ownDescriptionOf } from '@tt/decorators/internal';

export type { ClassMetadata, PropertyMetadata };

/** A `@Field` that the user wrote. */
export interface WrittenField extends PropertyMetadata {
  /** It was written on the source of a `partialOf`, so it no longer says whether the field may be left out. */
  readonly isPartial?: boolean;
}

/** A class and its parents, the furthest first. */
export function ancestryOf(Class: object): ClassMetadata['target'][] {
  const isClass = Class !== Function.prototype && typeof Class === 'function';
  return isClass ? [...ancestryOf(Object.getPrototypeOf(Class)), Class] : [];
}

/** The fields, directives and extensions that Nest has for this very class. */
export function storedFor(target: ClassMetadata['target']): ClassMetadata {
  const metadata: ClassMetadata = { target, name: target.name };
  TypeMetadataStorage.compileClassMetadata([metadata]);
  return metadata;
}

/** Each `@Field` of a class, of its parents and of the models that it is derived from, by the name of its member. */
export function writtenFieldsOf(Class: object): Map<string, WrittenField> {
  const fields = new Map<string, WrittenField>();
  for (const each of ancestryOf(Class)) {
    const description = ownDescriptionOf(each);
    // What Nest has for a wrapper class was not written by hand.
    if (!description) for (const field of storedFor(each).properties!) fields.set(field.name, field);
    if (!description?.source) continue;
    const ofSource = writtenFieldsOf(description.source.Class);
    for (const { key } of description.attributes) {
      const field = ofSource.get(key);
      if (field) fields.set(key, description.linkInitialisers ? field : { ...field, isPartial: true });
    }
  }
  return fields;
}

type Marks = Required<Pick<PropertyMetadata, 'directives' | 'extensions'>>;

/** The part of Nest's store that has a member's directives and extensions, whether or not the member has a `@Field`. */
interface Store {
  readonly metadataByTargetCollection: {
    get(target: object): {
      fieldDirectives: { getByName(key: string): Marks['directives'] };
      fieldExtensions: { getByName(key: string): { value: object }[] };
    };
  };
}

/** What `@Directive` and `@Extensions` said of a member: in its class, a parent, or a model that it is derived from. */
export function marksOf(Class: object, key: string): Marks {
  const all = ancestryOf(Class).flatMap((each): Marks[] => {
    const description = ownDescriptionOf(each);
    if (description) return description.source ? [marksOf(description.source.Class, key)] : [];
    const { fieldDirectives, fieldExtensions } = (
      TypeMetadataStorage as unknown as Store
    ).metadataByTargetCollection.get(each);
    const extensions = Object.assign({}, ...fieldExtensions.getByName(key).map(({ value }) => value));
    return [{ directives: fieldDirectives.getByName(key), extensions }];
  });
  const directives = new Map(all.flatMap((each) => each.directives).map((each) => [each.sdl, each]));
  return {
    directives: [...directives.values()],
    extensions: Object.assign({}, ...all.map((each) => each.extensions)),
  };
}

/** Whether a member has `@HideField()`, which leaves a mark from version 14 of @nestjs/graphql. */
export function hasHideField(Class: { prototype: object }, key: string): boolean {
  return !!Reflect.getMetadata('graphql:hide_field', Class.prototype, key);
}
