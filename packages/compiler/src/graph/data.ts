// Writes plain data as JavaScript source.
import { isPlainObject, literal } from '@tt/core/internal';
import { quoted } from '../project/specifiers.js';
import type { GraphNode } from './nodes.js';

/** The source text of a primitive, a registered symbol, a date or a pattern. Any other value gives `undefined`. */
export function literalText(value: unknown): string | undefined {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'symbol') {
    const key = Symbol.keyFor(value);
    return key === undefined ? undefined : `Symbol.for(${quoted(key)})`;
  }
  if (Object(value) !== value) return literal(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return `new Date(${Number(value)})`;
  return prototype === RegExp.prototype ? String(value) : undefined;
}

export function keyText(key: string): string {
  if (key === '__proto__') return `[${quoted(key)}]`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quoted(key);
}

export interface Container extends Pick<
  Extract<GraphNode, { kind: 'data' }>,
  'open' | 'labels' | 'close' | 'hint'
> {
  readonly members: readonly unknown[];
}

/** Takes an array, a set, a map or a plain object apart. With `lean`, keys whose value is undefined are left out. */
export function containerOf(value: unknown, lean = false): Container | undefined {
  if (value instanceof Set) return { open: 'new Set([', members: [...value], close: '])' };
  if (value instanceof Map) return { open: 'new Map([', members: [...value], close: '])' };
  // The user's code sees a fault's params in an issue, so a frozen object must be frozen in the output too.
  const [before, after] = Object.isFrozen(value) ? ['Object.freeze(', ')'] : ['', ''];
  if (Array.isArray(value))
    return { hint: 'list', open: `${before}[`, members: [...value], close: `]${after}` };
  if (!isPlainObject(value)) return undefined;
  const entries = Object.entries(value).filter(([, member]) => !lean || member !== undefined);
  const labels = entries.map(([key]) => `${keyText(key)}: `);
  const hint = 'code' in value ? 'fault' : typeof value.key === 'string' ? `${value.key}_slot` : 'data';
  return {
    hint,
    open: `${before}{`,
    labels,
    members: entries.map(([, member]) => member),
    close: `}${after}`,
  };
}

/** Whether a value consists only of data, so that a copy of it can be written into the output. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (literalText(value) !== undefined) return true;
  return depth < 64 && !!containerOf(value)?.members.every((member) => isPlainData(member, depth + 1));
}
