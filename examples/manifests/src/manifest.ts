import { posix } from 'node:path';
import { StrToArray } from '@tt/coerce';
import { Any, ArrayRef, HashRef, NonEmptyStr, Optional } from '@tt/core';
import { has, Model, model } from '@tt/decorators';
import { Commands, Dependencies, Engines, License, PackageName, Version } from './fields.js';
import { AnyPerson, type Person } from './person.js';
import { AnyRepository, type Repository } from './repository.js';

/** Any JSON object. */
export const Fields = HashRef(Any);

/** The part of a package.json that we care about, with one form for each field. Other keys are dropped. */
@model({ is: 'ro', coerce: true })
export class Manifest extends Model<Manifest> {
  @has(Optional(PackageName)) readonly name?: string;
  @has(Optional(Version), { is: 'rw' }) version?: string;
  @has(Optional(NonEmptyStr)) readonly description?: string;
  @has(StrToArray.by(/\s*,\s*/)) readonly keywords: string[] = [];
  @has(Optional(License)) readonly license?: string;
  @has(Optional(AnyPerson)) readonly author?: Person;
  @has(ArrayRef(AnyPerson)) readonly contributors: Person[] = [];
  @has(Optional(AnyRepository)) readonly repository?: Repository;
  @has(Commands) readonly bin: Record<string, string> = {};
  @has(Engines) readonly engines: Record<string, string> = {};
  @has(Dependencies) readonly dependencies: Record<string, string> = {};

  /** What involves more than one key happens here, before any is checked. */
  static BUILDARGS(given: unknown): unknown {
    if (!Fields.check(given)) return given;
    // To npm, null, false and empty text all say that there is none.
    const fields = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
    const { name, bin, licence, repositories } = fields;
    fields.license ??= licence;
    fields.repository ??= Array.isArray(repositories) ? repositories[0] : repositories;
    // A lone command is named after the package.
    if (typeof bin === 'string' && typeof name === 'string')
      fields.bin = { [posix.basename(name.trim())]: bin };
    return fields;
  }
}
