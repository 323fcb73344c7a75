import type { JsonSchema } from '../engine/def.js';

/** A schema that accepts what both do. Of two limits it keeps the tighter. */
export function mergeSchemas(base: JsonSchema, extra: JsonSchema): JsonSchema {
  const merged = { ...base };
  for (const [keyword, value] of Object.entries(extra)) {
    const bound = /^(?:exclusive)?(min|max)/i.exec(keyword)?.[1]!.toLowerCase() as 'min' | 'max' | undefined;
    if (!(keyword in merged)) merged[keyword] = value;
    else if (bound)
      merged[keyword] = Math[bound === 'min' ? 'max' : 'min'](merged[keyword] as number, value as number);
    else if (merged[keyword] !== value)
      merged.allOf = [...((merged.allOf as JsonSchema[]) ?? []), { [keyword]: value }];
  }
  // Of an open and a closed limit at the same end, one says it all.
  for (const [open, closed, sign] of [
    ['exclusiveMinimum', 'minimum', 1],
    ['exclusiveMaximum', 'maximum', -1],
  ] as const) {
    const lead = sign * ((merged[open] as number) - (merged[closed] as number));
    if (!Number.isNaN(lead)) delete merged[lead >= 0 ? closed : open];
  }
  return merged;
}
