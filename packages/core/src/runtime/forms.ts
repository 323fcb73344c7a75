// `URLSearchParams` and `FormData`, and the files in them.
import { hasSize, isBuiltIn, type Keyed } from './objects.js';
import type { Parser } from './run.js';

type Form = Iterable<[string, unknown]> & { has(key: string): boolean };

/** What tt reads of a `File`. */
export interface Upload {
  readonly name: string;
  readonly size: number;
  readonly type: string;
}

function works(form: Form): boolean {
  return typeof form.has('') === 'boolean';
}

export function isForm(value: unknown): value is Form {
  // Every `Dict` asks this of every input, and reading a tag is slow.
  if (!(value as Keyed | undefined)?.[Symbol.toStringTag as never]) return false;
  return isBuiltIn(value, 'URLSearchParams', works) || isBuiltIn(value, 'FormData', works);
}

export function isFile(value: unknown): value is Upload {
  // Bun gives a file the tag of a `Blob`, and only its name tells the two apart.
  return (
    isBuiltIn(value, 'File', hasSize) ||
    isBuiltIn(value, 'Blob', (blob: Upload) => typeof blob.name === 'string' && hasSize(blob))
  );
}

/** Whether it is what a browser sends for a file input that was left empty. A chosen file always has a name. */
export function isNoFile(value: unknown): boolean {
  return isFile(value) && !value.name && !value.size;
}

/** Adds an item to the list under a key. */
export function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** `URLSearchParams` or `FormData` as a plain object, in which a repeated key is a list. Else `undefined`. */
export function readForm(value: unknown): Keyed | undefined {
  if (!isForm(value)) return undefined;
  const lists = new Map<string, unknown[]>();
  for (const [key, item] of value) if (!isNoFile(item)) append(lists, key, item);
  return Object.fromEntries(Array.from(lists, ([key, list]) => [key, list.length > 1 ? list : list[0]]));
}

/** The parser for text, which is linked when the first form comes. */
export function laterParser(fromText: () => Parser): Parser {
  return (value, at) => fromText()(value, at);
}

/** Gives a form to the parser for text, and any other value to `parse`. */
export function formParser(fromText: () => Parser, parse: Parser): Parser {
  return (value, at) => (isForm(value) ? fromText() : parse)(value, at);
}
