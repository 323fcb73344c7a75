/** Edits between two words, where swapping two neighbours counts as one. It stops counting at `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1]! + 1 : Infinity;
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1), swap));
    }
    if (row.every((edits) => edits >= limit)) return limit;
    older = above;
    above = row;
  }
  return above[b.length]!;
}

/** The known name that a misspelt one most likely means, if any is close. */
export function nearest(name: string, known: Iterable<string>, tooFar = 5): string | undefined {
  let best: string | undefined;
  let limit = Math.min(Math.ceil(name.length / 3) + 1, name.length, tooFar);
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase(), limit);
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}

/** The one of a type's choices that refused text most likely means. Long text or a long list would take too long to search. */
export function nearestChoice(value: unknown, values: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > 50 || !Array.isArray(values) || values.length > 1000)
    return undefined;
  return nearest(
    value,
    values.filter((each) => typeof each === 'string'),
  );
}

/** A clause that offers a name, if there is one. */
export function didYouMean(best: unknown): string {
  return best === undefined ? '' : `; did you mean "${best}"?`;
}

/** A clause to add to a message about an unknown name, or nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  return didYouMean(nearest(name, known));
}
