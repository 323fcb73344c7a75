import { Capabilities, Greppable } from '@tt/capabilities';
import { library, Str } from '@tt/core';
import { expectSame } from './expect.js';

export const Words = Greppable(Str);
export const Farm = library('Farm', { Words }, { extends: [Capabilities] });

const words = Words.parse(new Set(['oat', 'barley']));
expectSame(
  words.grep((word) => word.length > 3),
  ['barley'],
);

// @ts-expect-error The items are strings.
words.grep((word) => word.toFixed);
