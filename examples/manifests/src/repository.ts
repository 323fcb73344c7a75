import { Uri } from '@tt/coerce';
import { NonEmptyStr, Optional, Str, toType } from '@tt/core';
import { has, Model, model } from '@tt/decorators';

/** The ways to write where a repository is, each rewritten a step closer to its web address. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/^(?:github:|(?=[\w-]+\/[\w.-]+(?:#|$)))/, 'https://github.com/'], // github:owner/name, owner/name
  [/^gitlab:/, 'https://gitlab.com/'],
  [/^bitbucket:/, 'https://bitbucket.org/'],
  [/^gist:/, 'https://gist.github.com/'],
  [/^git\+/, ''],
  [/^(?:(?:git|ssh):\/\/(?:[\w.-]+@)?|[\w.-]+@)([\w.-]+)(?::\d+\/|[:/])/, 'https://$1/'], // git@host:owner/name
  [/\.git\/?(?=#|$)/, ''],
];

const WebAddress = Uri.plusCoercions(Str, (text) =>
  Uri.parse(SPELLINGS.reduce((address, [from, to]) => address.replace(from, to), text.trim())),
);

/** Where a package's source is kept. */
@model({ is: 'ro', coerce: true, nulls: 'missing' })
export class Repository extends Model<Repository, { url: URL | string }> {
  @has(NonEmptyStr) readonly type: string = 'git';
  @has(WebAddress) readonly url!: URL;
  @has(Optional(NonEmptyStr)) readonly directory?: string;
}

/** A `Repository`, given as an object or as its address alone. */
export const AnyRepository = toType(Repository).plusCoercions(Str, (url) => new Repository({ url }));
