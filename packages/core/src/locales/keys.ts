import type { Issue } from '../runtime/issue.js';

/** Keys whose message is that of another key. */
const ALIASES = new Map([
  ['type', 'custom'],
  ['type.LaxNum', 'type.Num'],
  ['type.BigInteger', 'type.Int'],
  ['type.Ref', 'type.HashRef'],
  ['type.ArrayLike', 'type.ArrayRef'],
  ['format.date', 'type.DateRef'],
  ['format.public-email', 'format.email'],
  ['format.http-url', 'format.web-url'],
]);

/** Params that choose between wordings by being there. */
const VARIANTS = ['exclusive', 'sorts', 'rule', 'key', 'suggestion'];

function baseKeyOf(code: string, params: Record<string, unknown>): string {
  const { values, format, unit, type, minimum, maximum } = params;
  if (code === 'enum' && params.suggestion) return 'enum.many.suggestion';
  if (code === 'enum' && Array.isArray(values))
    return values.length === 1 && !params.truncated ? 'enum.one' : 'enum.many';
  if (code === 'too_small' && params.multipleOf) return 'too_small.multipleOf';
  if (unit && minimum === 1) return 'too_small.empty';
  if (unit === 'argument' && maximum === 0) return 'no-arguments';
  if (format === 'encoded') return `encoded.${type}`;
  return [code, format ?? unit ?? type, ...VARIANTS.filter((name) => (params[name] ?? false) !== false)]
    .filter((part) => part !== undefined)
    .join('.');
}

/**
 * Which message an issue has, from its code and params alone. The key is `params.reason` where there is one. Otherwise
 * it is the code, followed by the format, unit or type.
 */
export function keyOf({ code, params = {} }: Pick<Issue, 'code' | 'params'>): string {
  const { reason, suggestion } = params;
  if (typeof reason === 'string') return suggestion ? `${reason}.suggestion` : reason;
  const key = baseKeyOf(code, params);
  return ALIASES.get(key) ?? key;
}
