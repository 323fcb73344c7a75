import { RegexpRef, type Type } from '@tt/core';
import { type Def, derive, need, needAtMost, refine, STR } from '@tt/core/internal';
import { type Replacement, replacer } from '../conversions/text.js';
import { rewrittenText } from '../declaring/add-conversion.js';
import { convertingType } from '../declaring/modes.js';

/** `StrSR`, with its modes. */
export interface StrSRType extends Type<string> {
  /** Replaces every match. A function gets what `String.prototype.replace` gives it. */
  by(
    pair: readonly [
      search: string | RegExp,
      replacement: string | ((match: string, ...groups: string[]) => string),
    ],
  ): Type<string>;
}

function replaceMode(owner: string, pair: unknown, ...rest: unknown[]): Def {
  need(Array.isArray(pair) && pair.length === 2, owner, 'a list of two: [search, replacement]', pair);
  needAtMost(1, owner, [pair, ...rest]);
  const [given, replacement]: unknown[] = pair;
  const isText = typeof given === 'string' && given !== '';
  need(isText || RegexpRef.check(given), owner, 'text or a regular expression to search for', given);
  const isReplacement = typeof replacement === 'string' || typeof replacement === 'function';
  need(isReplacement, owner, 'text or a function to replace with', replacement);

  const search = typeof given === 'string' ? given : new RegExp(given, `${given.flags.replace('g', '')}g`);
  const def = rewrittenText((link) => link.call(replacer, search, replacement as Replacement));
  return derive(def, { parameters: [search, replacement] });
}

/**
 * Text, in which `by` replaces every match of a search.
 *
 * @example
 * StrSR.by([/\s+/, '-']).parse('green  tea bags'); // => 'green-tea-bags'
 */
export const StrSR: StrSRType = convertingType('StrSR', refine(STR, undefined, []), replaceMode);
