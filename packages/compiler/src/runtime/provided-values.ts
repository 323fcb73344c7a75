// How compiled checks reach the user's own values: tests, defaults, classes. This folder is copied into the output.

const getters: Record<string, () => unknown> = {};

/** A function that computes its result at the first call. */
export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

/** Called by a module as it starts. Each value is read when a check first needs it. */
export function provide(values: Record<string, () => unknown>): void {
  for (const name in values) getters[name] ??= once(values[name]!);
}

export function providedValue(name: string): unknown {
  if (!getters[name]) throw new ReferenceError(`Import the module that declares ${name} first`);
  return getters[name]();
}
