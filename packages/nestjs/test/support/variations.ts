const OTHERS = [undefined, null, true, 0, 1.5, 7, 100, '', '7', 'x'.repeat(81), [], {}];

/** The value, and each value that differs from it in one place: a member replaced, left out or added. */
export function variationsOf(value) {
  if (typeof value !== 'object') return [value];
  const changed = Object.keys(value).flatMap((key) =>
    [...OTHERS, ...variationsOf(value[key]).slice(1)].map((other) =>
      Object.assign(structuredClone(value), { [key]: other }),
    ),
  );
  const grown = Array.isArray(value) ? [...value, ...value] : { ...value, surplus: 1 };
  return JSON.parse(JSON.stringify([value, grown, ...changed]));
}
