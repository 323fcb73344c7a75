// The `messages` option of `@has`.
import { type Def, isPlainObject, need, restate } from '@tt/core/internal';
import { rewordingParser } from '../runtime/rewording.js';
import type { HasOptions } from '../typings/options.js';

/** The attribute's type with that wording, in place of any that it inherited. */
export function withMessages(def: Def, { messages }: HasOptions, where: string): Def {
  if (messages === undefined) return def;
  need(isPlainObject(messages), where, 'an object of messages by issue code', messages);
  const entries = Object.entries(messages).filter(([, message]) => message !== undefined);
  for (const [code, message] of entries) {
    const isMessage = typeof message === 'string' || typeof message === 'function';
    need(isMessage, where, `text or a function for the message of ${code}`, message);
  }
  const byCode = new Map(entries as [string, string][]);
  return restate(def, { around: (link, parse) => link.call(rewordingParser, parse, byCode) });
}
