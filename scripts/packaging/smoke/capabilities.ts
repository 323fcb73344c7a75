import { Greppable } from '@tt/capabilities';
import { Str } from '@tt/core';
import { expectSame } from './expect.js';

export const Words = Greppable(Str);

const words = Words.parse(new Set(['oat', 'barley']));
expectSame(
  words.grep((word) => word.length > 3),
  ['barley'],
);

// @ts-expect-error The items are strings.
words.grep((word) => word.toFixed);
