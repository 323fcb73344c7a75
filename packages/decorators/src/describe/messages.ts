// The `messages` option of `@has`.
import { DefinitionError } from '@tt/core';
import { type Def, FOREIGN, isPlainObject, need, restate, suggestion } from '@tt/core/internal';
import { rewordingParser } from '../runtime/rewording.js';
import type { HasOptions } from '../typings/options.js';

const BUILT_IN_CODES =
  'type missing unknown_key key too_small too_big enum format not_multiple coercion encoding custom';

/**
 * The codes that an issue of this type can have. It gives `undefined` where they are known only at run time: a `verify`
 * test, a foreign schema or a coercion may choose any, and a lazy type or a model cannot be looked into yet.
 */
function codesOf(root: Def): Set<string> | undefined {
  const codes = new Set(BUILT_IN_CODES.split(' '));
  // A set grows while it is walked, so each type is visited once.
  const reached = new Set([root]);
  for (const { kind, constraints, coercions, preprocess } of reached) {
    const mayThrowIssues = preprocess.length > 0 || coercions.some((each) => 'convert' in each);
    if (mayThrowIssues || kind.lateMembers || kind.isModel || (kind.flags ?? 0) & FOREIGN) return undefined;
    if (constraints.some(({ reports }) => reports)) return undefined;
    for (const { fault, members } of [kind, ...constraints]) {
      codes.add(fault.code);
      members?.forEach((member) => reached.add(member));
    }
  }
  return codes;
}

/**
 * The attribute's type with that wording, in place of any that it inherited. Only the codes in its `own` options must
 * suit the type, since inherited ones were written for the parent's.
 */
export function withMessages(def: Def, { messages }: HasOptions, own: HasOptions, where: string): Def {
  if (messages === undefined) return def;
  need(isPlainObject(messages), where, 'an object of messages by issue code', messages);
  const entries = Object.entries(messages).filter(([, message]) => message !== undefined);
  const codes = own.messages && codesOf(def);
  for (const [code, message] of entries) {
    const isMessage = typeof message === 'string' || typeof message === 'function';
    need(isMessage, where, `text or a function for the message of ${code}`, message);
    if (codes && !codes.has(code)) {
      const fix = suggestion(code, codes) || `: use one of ${[...codes].join(', ')}`;
      throw new DefinitionError(`${where} has a message for the unknown issue code "${code}"${fix}`);
    }
  }
  const byCode = new Map(entries as [string, string][]);
  return restate(def, { around: (link, parse) => link.call(rewordingParser, parse, byCode) });
}
