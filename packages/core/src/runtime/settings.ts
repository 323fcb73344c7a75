import type { Issue } from './issue.js';

/** What `configure` can set. */
export interface Settings {
  /** False runs types without generating code. It applies to types that have not been used yet. */
  compile: boolean;
  /** How many levels of recursion input may have. */
  maxDepth: number;
  /** How many issues are listed before a closing `too_many_issues`. */
  maxIssues: number;
  /** Rewords or translates an issue. Return `undefined` to keep its message. */
  messages: ((issue: Issue) => string | undefined) | undefined;
  /** False skips the checks of signatures, and keeps their defaults and coercions. */
  checkSignatures: boolean;
}

/** One value for the whole process, even when this package is loaded twice (by `import` and by `require`). */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>;
  return (holder[Symbol.for(`tt.${name}`)] ??= create());
}

export const settings: Settings = processWide('settings', () => ({
  compile: true,
  maxDepth: 256,
  maxIssues: 100,
  messages: undefined,
  checkSignatures: true,
}));
