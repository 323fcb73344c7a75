// Lets compiled checks reach the user's own values, such as tests, defaults and classes. The code in this folder is
// copied into the output.

const getters: Record<string, () => unknown> = {};

/** A function that computes its result at the first call. */
export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

/** Each compiled module calls this first. A value is not read until a check needs it. */
export function provide(values: Record<string, () => unknown>): void {
  for (const name in values) getters[name] ??= once(values[name]!);
}

export function providedValue(name: string): unknown {
  if (!getters[name]) throw new ReferenceError(`Import the module that declares ${name} first`);
  return getters[name]();
}
