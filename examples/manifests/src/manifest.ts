import { posix } from 'node:path';
import { StrToArray } from '@tt/coerce';
import { Any, ArrayRef, Dict, HashRef, NonEmptyStr, Optional, Slurpy, Str, StrMatch } from '@tt/core';
import { has, Model, model } from '@tt/decorators';
import { AnyPerson, type Person } from './person.js';
import { AnyRepository, type Repository } from './repository.js';

const PackageName = StrMatch(/^(@[^\s/]+\/)?[^\s/]+$/).withMessage(
  'must be a package name, such as oats or @barn/oats',
);

const Version = StrMatch(/^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/).withMessage(
  'must be a version, such as 1.2.3',
);

/** Old packages write `{ type: 'MIT', url }`. */
const License = NonEmptyStr.plusCoercions(Dict({ type: Str }, Slurpy(Any)), ({ type }) => type);

/** Files by the name of their command. In a list, each is named after itself. */
const Commands = HashRef(NonEmptyStr).plusCoercions(ArrayRef(Str), (files) =>
  Object.fromEntries(files.map((file) => [posix.basename(file), file])),
);

const LoneCommand = Dict({ name: Str, bin: Str }, Slurpy(Any));

/** The part of a package.json that we care about, with one form for each field. Other keys are dropped. */
@model({ is: 'ro', coerce: true })
export class Manifest extends Model<Manifest> {
  @has(PackageName) readonly name!: string;
  @has(Version) readonly version!: string;
  @has(Optional(NonEmptyStr)) readonly description?: string;
  @has(StrToArray.by(/\s*,\s*/)) readonly keywords: string[] = [];
  @has(Optional(License)) readonly license?: string;
  @has(Optional(AnyPerson)) readonly author?: Person;
  @has(ArrayRef(AnyPerson)) readonly contributors: Person[] = [];
  @has(Optional(AnyRepository)) readonly repository?: Repository;
  @has(Commands) readonly bin: Record<string, string> = {};
  @has(HashRef(Str)) readonly engines: Record<string, string> = {};
  @has(HashRef(Str)) readonly dependencies: Record<string, string> = {};

  /** A lone `bin` is named after the package. That takes two fields, so it happens before either is checked. */
  static BUILDARGS(given: unknown): unknown {
    if (!LoneCommand.check(given)) return given;
    return { ...given, bin: { [posix.basename(given.name)]: given.bin } };
  }
}
