// The types of a manifest's simple fields. Each has one form, and coercions from the others that npm reads.
import { posix } from 'node:path';
import { Any, ArrayRef, Dict, HashRef, NonEmptyStr, Slurpy, Str, StrMatch } from '@tt/core';

export const PackageName = StrMatch(/^(@[^\s/]+\/)?[^\s/]+$/)
  .withMessage('must be a package name, such as oats or @barn/oats')
  .plusCoercions(Str, (text) => text.trim());

/** Such as `v1.2.3`, `=01.2.3` or `1.2.3beta`. */
const LOOSE_VERSION = /^[v=\s]*(\d+\.\d+\.\d+)(?:-?([a-z\d-][a-z\d.-]*))?(\+[\w.-]+)?\s*$/i;

function cleanVersion(text: string): string {
  const [, numbers = '', label, build = ''] = LOOSE_VERSION.exec(text) ?? [];
  return `${numbers.replace(/\b0+(?=\d)/g, '')}${label ? `-${label}` : ''}${build}`;
}

export const Version = StrMatch(/^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\w.-]+)?(\+[\w.-]+)?$/)
  .withMessage('must be a version, such as 1.2.3')
  .plusCoercions(StrMatch(LOOSE_VERSION), cleanVersion);

/** Old packages write `{ type: 'MIT', url }`. */
export const License = NonEmptyStr.plusCoercions(Dict({ type: Str }, Slurpy(Any)), ({ type }) => type);

const Files = ArrayRef(NonEmptyStr);

/** Files by the name of their command. In a list, each is named after itself. */
export const Commands = HashRef(NonEmptyStr).plusCoercions(ArrayRef(Any), (list) =>
  Object.fromEntries(Files.parse(list).map((file) => [posix.basename(file), file])),
);

/** A name, which must not look like a version, and then perhaps a range. */
const REQUIREMENT = /^\s*(?!v?\d+(?:\.|\s*$))(@?\w[^\s@<>=~^]*)@?(.*)$/s;

const Requirements = ArrayRef(
  StrMatch(REQUIREMENT).withMessage('must be a name and perhaps a range, such as node >=20'),
);

function rangesOf(list: unknown[]): Record<string, string> {
  const entries = Requirements.parse(list).map((text) => {
    const [, name = '', range = ''] = REQUIREMENT.exec(text) ?? [];
    return [name, range.trim()];
  });
  return Object.fromEntries(entries);
}

/** Version ranges by name. Old packages write a list, such as `['node >=0.8']` or `['oats@1', 'hay']`. */
const Ranges = HashRef(Str).plusCoercions(ArrayRef(Any), rangesOf);

/** As text, it is one engine. */
export const Engines = Ranges.plusCoercions(Str, (text) => rangesOf([text]));

/** As text, spaces or commas separate them. */
export const Dependencies = Ranges.plusCoercions(Str, (text) => rangesOf(text.match(/[^\s,]+/g) ?? []));
