/** Throws unless both have the same JSON. The projects have no Node types, so `node:assert` is out of reach. */
export function expectSame<T>(actual: T, expected: NoInfer<T>): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

/** What a function throws. */
export function thrownBy(act: () => unknown): unknown {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error('expected an error');
}
