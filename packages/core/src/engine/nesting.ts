// What a type makes of the nested keys in input that is all text.
import { listFromText } from '../runtime/from-text.js';
import type { Naming } from '../runtime/nested-keys.js';
import type { Def, Kind, TextReading } from './def.js';

/** What nested keys can spell for a type: an object if any of its forms is one, or else a list, or nothing. */
export function nestingOf(def: Def): TextReading['nests'] {
  let nests: TextReading['nests'];
  // A set grows while it is walked, so each type is visited once, even in a cycle.
  const forms = new Set([def]);
  for (const { kind } of forms) {
    if (kind.fields || kind.fromText?.nests === 'object') return 'object';
    nests ??= kind.fromText?.nests;
    for (const form of kind.anyOf?.() ?? kind.allOf ?? []) forms.add(form);
  }
  return nests;
}

/** Finds declared names, the longest first. One that `isWhole` is found only where it is the whole key. */
export function declaredNaming(names: Iterable<string>, isWhole?: (name: string) => boolean): Naming {
  const all = [...names].sort((a, b) => b.length - a.length);
  const patterns = all.map(
    (name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') + (isWhole?.(name) ? '$' : ''),
  );
  return {
    name: new RegExp(`^(?:${patterns.join('|')})(?=$|[.[])`),
    punctuated: all.filter((name) => /[.[]/.test(name)),
  };
}

/** How a list reads text. In a positional one, such as a tuple, an item's index says what it is. */
export function listReading(isPositional: boolean): Kind['fromText'] {
  return {
    nests: 'list',
    parser: (link, parse, fault) => link.call(listFromText, parse, isPositional, fault),
  };
}
