import { ArrayRef, configure, DefinitionError, Dict, Int, parserFor, Str, Union } from '@tt/core';
import { z } from 'zod';
import { errorOf } from './outcomes.js';

const tagged = (tag) => (issue) => `${tag}: ${issue.message}`;
const messagesOf = (result) => result.issues.map(({ message }) => message);
const tick = (turns) => (turns === 0 ? Promise.resolve() : tick(turns - 1).then());

/** Refuses everything, with the context as its message. */
const Telling = Int.verify((_, { context, report }) => report({ message: `${context}` }));

afterEach(() => configure({ messages: undefined }));

test('each method has the context and the messages, even when it is taken off the parser', async () => {
  const parser = parserFor(Telling.named('Count'), { context: 'shop', messages: tagged('de') });
  const { parse, safeParse, parseAsync, safeParseAsync } = parser;
  expect(errorOf(() => parse(1)).message).toBe('Count: de: shop');
  await expect(parseAsync(1)).rejects.toThrow('Count: de: shop');
  const results = [safeParse(1), await safeParseAsync(1), parser['~standard'].validate(1)];
  expect(results.map(messagesOf)).toEqual([['de: shop'], ['de: shop'], ['de: shop']]);
});

test("with no options it parses as the type does, and has the type's JSON Schema", () => {
  const Item = Dict({ n: Int });
  const parser = parserFor(Item);
  expect([{ n: '1' }, { n: 2 }].map(parser.parse)).toEqual([{ n: 1 }, { n: 2 }]);
  expect(parser.safeParse({})).toEqual(Item.safeParse({}));
  const target = { target: 'draft-2020-12' };
  expect(parser['~standard'].jsonSchema.output(target)).toEqual(Item['~standard'].jsonSchema.output(target));
});

test("the type's own methods have no context, before or after", () => {
  parserFor(Telling, { context: 'shop', messages: tagged('de') }).safeParse(1);
  expect(Telling.getMessage(1)).toBe('undefined');
});

test('a later change to the options has no effect', () => {
  const options = { context: 'first' };
  const parser = parserFor(Telling, options);
  options.context = 'second';
  expect(messagesOf(parser.safeParse(1))).toEqual(['first']);
});

test('messages take the place of the configured ones, which apply where there are none', () => {
  configure({ messages: tagged('all') });
  const messageWith = (options) => messagesOf(parserFor(Str, options).safeParse(1))[0];
  expect(messageWith({ messages: tagged('own') })).toBe('own: must be text');
  expect(messageWith({ messages: () => undefined })).toBe('must be text');
  expect(messageWith({ context: {} })).toBe('all: must be text');
});

test('messages reach the issue that closes a long list', () => {
  const result = parserFor(ArrayRef(Str), { messages: ({ code }) => code }).safeParse(new Array(200).fill(1));
  expect(messagesOf(result).slice(99)).toEqual(['type', 'too_many_issues']);
});

test('parses that wait at the same time keep their own context and messages', async () => {
  const Slow = Int.verifyAsync(async (turns, { context, report }) => {
    await tick(turns);
    report({ message: context });
  });
  const foreign = z.number().refine((turns) => tick(turns).then(() => true));
  const Order = Dict({ foreign, slow: ArrayRef(Union(Slow, Str)), quick: Telling });
  const users = ['a', 'b', 'c', 'd', 'e'];
  const results = await Promise.all(
    users.map((user, index) =>
      parserFor(Order, { context: user, messages: tagged(user.toUpperCase()) }).safeParseAsync({
        foreign: (index * 7) % 5,
        slow: [9 - index, index],
        quick: 0,
      }),
    ),
  );
  expect(results.map(messagesOf)).toEqual(
    users.map((user) => new Array(3).fill(`${user.toUpperCase()}: ${user}`)),
  );
});

test('a parse inside a callback has its own options, and leaves those of the outer parse as they were', () => {
  const inner = [];
  const Nesting = Int.verify(() => {
    inner.push(Telling.getMessage(1));
    inner.push(...messagesOf(parserFor(Telling, { context: 'inner', messages: tagged('fr') }).safeParse(1)));
    errorOf(() => parserFor(Int.where(JSON.parse.bind(null, '')), { context: 'thrown' }).parse(1));
  });
  const outer = parserFor(Dict({ a: Nesting, b: Telling }), { context: 'outer', messages: tagged('de') });
  expect(messagesOf(outer.safeParse({ a: 1, b: 1 }))).toEqual(['de: outer']);
  expect(inner).toEqual(['undefined', 'fr: inner']);
});

test('one parser can be entered again from its own test', () => {
  const Countdown = Int.verify((n, { context, report }) => {
    const rest = n > 0 ? messagesOf(parser.safeParse(n - 1)) : [context];
    report({ message: `${n} ${rest}` });
  });
  const parser = parserFor(Countdown, { context: 'go' });
  expect(messagesOf(parser.safeParse(2))).toEqual(['2 1 0 go']);
});

test('a parser that stands for a type keeps its own context', () => {
  const Both = Dict({ a: parserFor(Telling, { context: 'inner' }), b: Telling });
  expect(messagesOf(parserFor(Both, { context: 'outer' }).safeParse({ a: 1, b: 1 }))).toEqual([
    'inner',
    'outer',
  ]);
});

test('~standard gives a promise only where it has to', async () => {
  const validate = (type) => parserFor(type, { messages: tagged('de') })['~standard'].validate('x');
  expect(validate(z.string())).toEqual({ value: 'x' });
  const refusal = validate(z.string().refine(async () => false, 'no'));
  expect(refusal).toBeInstanceOf(Promise);
  expect(messagesOf(await refusal)).toEqual(['de: no']);
});

test('a type is looked up at the first call, and only once for all its parsers', () => {
  const later = jest.fn(() => Int);
  const parsers = [parserFor(later), parserFor(later, { context: 1 })];
  expect(later).not.toHaveBeenCalled();
  expect(parsers.map(({ parse }) => parse('1'))).toEqual([1, 1]);
  expect(later).toHaveBeenCalledTimes(1);
});

test('an async method rejects if the type is a mistake', async () => {
  await expect(parserFor(() => undefined).safeParseAsync(1)).rejects.toThrow(DefinitionError);
});

test.each([
  [[undefined], 'parserFor needs a type, got undefined'],
  [[Int, { contxt: 1 }], 'parserFor has no option "contxt"; did you mean "context"?'],
  [[Int, { messages: 'de' }], 'parserFor needs a function for messages, got "de"'],
  [[Int, { text: 'yes' }], 'parserFor needs true or false for text, got "yes"'],
  [[Int, null], 'parserFor needs an object of options, got null'],
])('a mistake is refused at once: %#', (args, message) => {
  expect(() => parserFor(...args)).toThrow(message);
});
