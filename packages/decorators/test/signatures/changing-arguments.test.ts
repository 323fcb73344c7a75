// Another library's async schema makes a call read its arguments a second time, after a wait.
import { ArrayRef, Int, Str } from '@tt/core';
import { signatureFor } from '@tt/decorators';
import { z } from 'zod';

const Free = Str.whereAsync(async (name) => name !== 'taken');
const zodFree = z.string().refine(async (name) => name !== 'taken');

class Store {
  @signatureFor([{ isa: ArrayRef(Int), coerce: true }, Free, zodFree])
  async save(numbers) {
    return numbers;
  }
}

test.each([
  ['as it is', [1, 2]],
  ['once coerced', ['1', 2]],
])('a list that passes %s is kept, though the caller empties it during the wait', async (_, numbers) => {
  const saved = new Store().save(numbers, 'a', 'b');
  numbers.length = 0;
  expect(await saved).toEqual([1, 2]);
});

test('a list that is refused stays refused, though the caller empties it during the wait', async () => {
  const numbers = ['one'];
  const saved = new Store().save(numbers, 'a', 'b');
  numbers.length = 0;
  await expect(saved).rejects.toThrow('expected Int, got "one"');
});
