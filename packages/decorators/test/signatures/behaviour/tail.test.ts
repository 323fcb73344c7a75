import { ArrayRef, Bool, CodeRef, configure, Int, Optional, Slurpy, Str } from '@tt/core';
import { signature, signatureFor } from '@tt/decorators';
import { issuesFrom } from '../../behaviour/outcomes.js';

const done = () => 'done';
const FreeName = Str.whereAsync(async (name) => name !== 'root');

const fetchPage: any = signature(
  { positional: [Str, Optional(Int), { isa: Bool, default: true }], tail: [CodeRef] },
  (...seen) => seen,
);
const join: any = signature(
  { positional: [Slurpy(ArrayRef(Int))], tail: [Str, { isa: Int, coerce: true, name: 'width' }] },
  (...seen) => seen,
);
const either: any = signature(
  {
    multiple: [
      { positional: [Optional(Int)], tail: [Str] },
      { named: {}, tail: [Bool] },
    ],
  },
  (...seen) => seen,
);

class Client {
  @signatureFor({ head: [Str], named: { retries: { isa: Int, default: 3 } }, tail: [CodeRef] })
  get(...seen) {
    return seen;
  }

  @signatureFor({ positional: [{ isa: Int, default: () => 7 }], tail: [FreeName] })
  async register(...seen) {
    return seen;
  }
}

test('a tail takes the last arguments, and keeps its place when optional ones are left out', () => {
  expect(fetchPage('/', done)).toStrictEqual(['/', undefined, true, done]);
  expect(fetchPage('/', 2, done)).toStrictEqual(['/', 2, true, done]);
  expect(fetchPage('/', 2, false, done)).toStrictEqual(['/', 2, false, done]);
});

test('a Slurpy takes what lies before the tail', () => {
  expect(join('+', 1)).toEqual(['+', 1]);
  expect(join(1, 2, '+', '3')).toEqual([1, 2, '+', 3]);
  expect(issuesFrom(() => join(1, 'x', 3, 'y'))).toEqual(['1:type', '2:type', 'width:type']);
});

test('a tail follows the object of named arguments, which may be left out', () => {
  const client = new Client();
  expect(client.get('/', done)).toEqual(['/', { retries: 3 }, done]);
  expect(client.get('/', { retries: 1 }, done)).toEqual(['/', { retries: 1 }, done]);
  expect(() => client.get('/', {})).toThrow('Client.get(argument 2): expected CodeRef');
});

test('an issue counts the arguments as the caller wrote them, and too few leave the tail missing', () => {
  expect(issuesFrom(() => fetchPage('/', 2))).toEqual(['1:type']);
  expect(issuesFrom(() => fetchPage('/'))).toEqual(['1:missing']);
  expect(issuesFrom(() => fetchPage())).toEqual(['0:missing', '1:missing']);
  expect(() => fetchPage('/', 2, true, 4, done)).toThrow('takes at most 4 arguments, got 5');
});

test('each of several forms may have a tail', () => {
  expect([either('a'), either(1, 'a'), either(true)]).toEqual([
    [undefined, 'a'],
    [1, 'a'],
    [{}, true],
  ]);
  expect(() => either(1)).toThrow('expected (Optional[Int], Str) or ({  }, Bool)');
});

test("an async method waits for its tail's checks", async () => {
  expect(await new Client().register('ann')).toEqual([7, 'ann']);
  await expect(new Client().register(1, 'root')).rejects.toThrow('Client.register(argument 2)');
});

test('with checks off, the tail keeps its place and surplus arguments follow it', () => {
  configure({ checkSignatures: false });
  try {
    expect(fetchPage(1, 2)).toStrictEqual([1, undefined, true, 2]);
    expect(fetchPage(1, 2, 3, 4, 5)).toEqual([1, 2, 3, 5, 4]);
  } finally {
    configure({ checkSignatures: true });
  }
});
