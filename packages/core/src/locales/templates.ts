// Fills the templates of messages, whose syntax english.ts describes.
import { quote, shorten } from '../runtime/text.js';

/** What a language needs beyond its templates. */
export interface Grammar {
  /** What stands between alternatives, with its spaces. */
  readonly or: string;
  /** Absent for a language whose words have no plural. */
  readonly isSingular?: (count: number) => boolean;
}

export const PLACEHOLDER = /\{(\w+)(?:\|([^|}]*)\|([^|}]*))?\}/g;

/** Params that hold a piece of the input or a name, which a message quotes. */
const QUOTED = ['key', 'flag', 'delimiter', 'escape', 'scheme'];

/** Params that list alternatives. */
const ALTERNATIVES = ['sorts', 'types', 'overloads'];

function literal(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function written(name: string, params: Record<string, unknown>, { or }: Grammar): string {
  const value = params[name];
  if (Array.isArray(value)) {
    const items = name === 'values' ? value.map(literal) : value;
    const list = items.join(ALTERNATIVES.includes(name) ? or : ', ');
    return params.truncated && list.length <= 200 ? `${list}…` : shorten(list, 200);
  }
  if (name === 'pattern') return shorten(`/${value}/${params.flags ?? ''}`, 100);
  if (name === 'suggestion') return `"${value}"`;
  return QUOTED.includes(name) ? quote(String(value)) : String(value);
}

export function fill(template: string, params: Record<string, unknown>, grammar: Grammar): string {
  return template.replace(PLACEHOLDER, (_, name: string, one?: string, other?: string) => {
    if (one === undefined) return written(name, params, grammar);
    const value = params[name];
    return grammar.isSingular?.(Array.isArray(value) ? value.length : (value as number)) ? one : other!;
  });
}
