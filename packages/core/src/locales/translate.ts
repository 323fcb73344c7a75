import type { Messages } from '../runtime/context.js';
import { didYouMean } from '../runtime/nearest.js';
import { ENGLISH, type MessageKey } from './english.js';
import { keyOf } from './keys.js';
import { fill, type Grammar } from './templates.js';

/** A language's template for each built-in message. */
export type Templates = Readonly<Record<MessageKey, string>>;

const IN_ENGLISH: Grammar = { or: ' or ', isSingular: (count) => count === 1 };

/**
 * The part of a message that its params settle. They are JSON, so they hold a bigint as text and `undefined` as `null`,
 * and a long list is cut at one point in them and at another in the message.
 */
function settledPart(message: string): string {
  return message
    .replace(/undefined/g, 'null')
    .replace(/"(-?\d+)"|(\d+)n\b/g, '$1$2')
    .slice(0, 100);
}

function isBuiltIn(message: string, english: string, isTruncated: boolean): boolean {
  const [given, made] = [settledPart(message), settledPart(english)];
  return (
    given === made ||
    (isTruncated && /…(;.*)?$/.test(message) && given.startsWith(made.replace(/…(;.*)?$/, '')))
  );
}

/** The templates that can describe a union's member. Those of an `Enum` would match any text, so they come last. */
function sortKeys(): MessageKey[] {
  const keys = (Object.keys(ENGLISH) as MessageKey[]).filter((key) => /^type\.(?!Union)/.test(key));
  return [...keys, 'enum.many', 'enum.one'];
}

/** The params with which a template gives a message, if there are any. A sort's template has at most one, at its end. */
function paramsIn(message: string, template: string): Record<string, unknown> | undefined {
  const [start, name] = template.split(/[{}]/) as [string, string?];
  if (name === undefined) return message === template ? {} : undefined;
  if (!message.startsWith(start)) return undefined;
  const text = message.slice(start.length);
  if (name !== 'values') return { [name]: text.split(', ') };
  return /^(["\d-]|(true|false|null|undefined)\b)/.test(text) ? { values: text } : undefined;
}

/** Translates a sort of value, such as "a number", if the language words it so that it can be listed with others. */
function translateSort(sort: string, templates: Templates, grammar: Grammar): string | undefined {
  const [before, after] = templates['type.Union.sorts'].split('{sorts}') as [string, string];
  for (const key of sortKeys()) {
    const params = paramsIn(`must be ${sort}`, ENGLISH[key]);
    if (!params) continue;
    const sentence = fill(templates[key], params, grammar);
    const fits = sentence.startsWith(before) && sentence.endsWith(after);
    return fits ? sentence.slice(before.length, sentence.length - after.length) : undefined;
  }
  return undefined;
}

/** Makes a `messages` function that translates the built-in messages, and gives `undefined` for any other. */
export function makeTranslator(templates: Templates, grammar: Grammar): Messages {
  const translate = (code: string, message: string, params: Record<string, unknown>): string | undefined => {
    const key = keyOf({ code, params }) as MessageKey;
    if (!Object.hasOwn(ENGLISH, key)) return undefined;
    if (!isBuiltIn(message, fill(ENGLISH[key], params, IN_ENGLISH), !!params.truncated)) return undefined;
    if (key !== 'type.Union.sorts') return fill(templates[key], params, grammar);
    // A message has room for no more.
    const sorts = (params.sorts as string[])
      .slice(0, 50)
      .map((sort) => translateSort(sort, templates, grammar));
    return sorts.includes(undefined)
      ? templates['type.Union']
      : fill(templates[key], { ...params, sorts }, grammar);
  };
  return ({ code, message, params = {} }) => {
    const { suggestion } = params;
    if (params.type !== 'Union' || !suggestion) return translate(code, message, params);
    // A union ends its message with the clause that an `Enum` adds to its own.
    const start = translate(code, message.replace(didYouMean(suggestion), ''), {
      ...params,
      suggestion: undefined,
    });
    const clause = templates['enum.many.suggestion'].slice(templates['enum.many'].length);
    return start && start + fill(clause, params, grammar);
  };
}
