import { Int, parserFor, Str, Union } from '@tt/core';
import { has, model, Model, verify } from '@tt/decorators';

function declare(options, hasOptions = {}, method = () => {}) {
  @model
  class Count extends Model<Count> {
    @has(Int, hasOptions) n!: number;

    @verify(options)
    isSound(verification) {
      return method(verification);
    }
  }
  return Count;
}

test.each([
  [[{ message: 'x' }], 'Count.isSound has no option "message"'],
  [[{ uses: ['m'] }], 'Count.isSound uses "m", which is no attribute'],
  [[{}, { messages: 'x' }], 'Count.n needs an object of messages by issue code, got "x"'],
  [[{}, { messages: { missing: 1 } }], 'Count.n needs text or a function for the message of missing, got 1'],
])('a mistake in the options is refused: %j', (args, message) => {
  expect(() => declare(...args)).toThrow(message);
});

test('a @verify that returns a promise must say that it is async', () => {
  expect(() => declare({}, {}, async () => {}).parse({ n: 1 })).toThrow(
    'declare it with @verify({ async: true })',
  );
});

test.each([true, false])(
  'a copy of an instance in a union is verified once, with the context: %s',
  (isValid) => {
    const method = jest.fn(({ context, report }) => context.isValid || report());
    const Count = declare({}, {}, method);
    const copy = Object.assign(Object.create(Count.prototype), { n: 1 });
    expect(parserFor(Union(Count, Str), { context: { isValid } }).safeParse(copy).ok).toBe(isValid);
    expect(method).toHaveBeenCalledTimes(1);
  },
);
