import { isBuiltIn, type Keyed } from './objects.js';

type Form = Iterable<[string, unknown]> & { has(key: string): boolean };

function works(form: Form): boolean {
  return typeof form.has('') === 'boolean';
}

export function isForm(value: unknown): value is Form {
  // Every `Dict` asks this of every input, and reading a tag is slow.
  if (!(value as Keyed | undefined)?.[Symbol.toStringTag as never]) return false;
  return isBuiltIn(value, 'URLSearchParams', works) || isBuiltIn(value, 'FormData', works);
}

/** `URLSearchParams` or `FormData` as a plain object, in which a repeated key is a list. Else `undefined`. */
export function readForm(value: unknown): Keyed | undefined {
  if (!isForm(value)) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [key, item] of value) {
    const list = lists.get(key);
    if (list) list.push(item);
    else lists.set(key, [item]);
  }
  return Object.fromEntries(Array.from(lists, ([key, list]) => [key, list.length > 1 ? list : list[0]]));
}
