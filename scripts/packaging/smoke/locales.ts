import { Int, parserFor } from '@tt/core';
import { de } from '@tt/core/locales';
import { expectSame } from './expect.js';

declare module '@tt/core' {
  interface Context {
    most: number;
  }
}

const Few = Int.verify((n, { context, report }) => n <= context!.most || report());

// Exported, so that the compiler must name their types in a declaration.
export const parser = parserFor(Few, { context: { most: 1 }, messages: de });
export const messages = de;

const result = parser.safeParse(2);
expectSame(!result.ok && result.issues[0]?.message, 'ist ungültig');

// @ts-expect-error The context lacks what was declared.
parserFor(Few, { context: {} });
