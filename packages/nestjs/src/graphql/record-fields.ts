// Gives Nest a model's fields. The parent of a wrapper class is the raw class, at which Nest's own inheritance stops, so
// each type is given all that it inherits.
import { TypeMetadataStorage } from '@nestjs/graphql';
import type { ModelDescription } from '@tt/decorators/internal';
import { changedNestError } from '../module/changed-nest.js';
import { inputFieldsOf, outputFieldsOf } from './fields.js';
import { hasRole } from './roles.js';
import { standInForArgs } from './stand-ins.js';
import { ancestryOf, type ClassMetadata, type PropertyMetadata, storedFor } from './store.js';

/** Nest sets each field's default again. It has another only if it has constructed the model, and not its stand-in. */
function fixDefault({ name, options }: PropertyMetadata, owner: string): void {
  const { defaultValue } = options;
  Object.defineProperty(options, 'defaultValue', {
    enumerable: true,
    get: () => defaultValue,
    set(value) {
      if (value !== defaultValue)
        throw changedNestError('graphql', `it gives ${owner}.${name} a default of its own`);
    },
  });
}

function fixedInputFieldsOf(description: ModelDescription): PropertyMetadata[] {
  const fields = inputFieldsOf(description);
  for (const field of fields) fixDefault(field, description.name);
  return fields;
}

/** Nest keeps one list of fields for a class, but a model's input and output differ. So this list is kept from it. */
function fixFields(metadata: ClassMetadata, fields: PropertyMetadata[]): void {
  Object.defineProperty(metadata, 'properties', {
    enumerable: true,
    get: () => fields,
    set: () => undefined,
  });
}

/** Counts a `@Directive` or `@Extensions` below `@model` as one above it. */
function addClassDecorators(metadata: ClassMetadata, { Raw, Class }: ModelDescription): void {
  const [below, above] = [storedFor(Raw), storedFor(Class)];
  const directives = new Map([...above.directives!, ...below.directives!].map((each) => [each.sdl, each]));
  metadata.directives = [...directives.values()];
  metadata.extensions = { ...below.extensions, ...above.extensions };
}

function recordObject(description: ModelDescription): void {
  const { Class: target } = description;
  for (const field of outputFieldsOf(description)) {
    const { name: fieldName, directives = [], extensions = {} } = field;
    TypeMetadataStorage.addClassFieldMetadata(field);
    for (const { sdl } of directives)
      TypeMetadataStorage.addDirectivePropertyMetadata({ target, fieldName, sdl });
    TypeMetadataStorage.addExtensionsPropertyMetadata({ target, fieldName, value: extensions });
  }
  const metadata = TypeMetadataStorage.getObjectTypeMetadataByTarget(target)!;
  const lists = ancestryOf(target)
    .reverse()
    .map((each) => TypeMetadataStorage.getObjectTypeMetadataByTarget(each as never)?.interfaces ?? []);
  // Nest takes a class, a list, or a function that gives either.
  const interfaces = lists.flatMap((each) => (typeof each === 'function' && !each.prototype ? each() : each));
  if (interfaces.length > 0) metadata.interfaces = [...new Set(interfaces)];
  addClassDecorators(metadata, description);
}

export function recordFields(description: ModelDescription): void {
  const { Class } = description;
  if (hasRole(Class, 'ModelObject')) recordObject(description);
  if (hasRole(Class, 'ModelInput')) {
    const metadata = TypeMetadataStorage.getInputTypeMetadataByTarget(Class)!;
    fixFields(metadata, fixedInputFieldsOf(description));
    addClassDecorators(metadata, description);
    metadata.isOneOf = ancestryOf(Class)
      .map((each) => TypeMetadataStorage.getInputTypeMetadataByTarget(each as never)?.isOneOf)
      .reduce((inherited, own) => own ?? inherited);
  }
  if (hasRole(Class, 'ModelArgs')) {
    const metadata = TypeMetadataStorage.getArgumentsMetadataByTarget(Class)!;
    const fields = fixedInputFieldsOf(description);
    const standIn = { name: metadata.name, target: standInForArgs(Class) };
    for (const each of [metadata, standIn]) fixFields(each, fields);
    TypeMetadataStorage.addArgsMetadata(standIn);
  }
}
