import * as tt from '@tt/core';
import { brief, errorOf } from './outcomes';

const { ArrayRef, configure, Dict, HashRef, Int, Optional, Password, PositiveInt, Str, ValidationError } = tt;
const Order = Dict({ id: Int, lines: ArrayRef(Dict({ qty: PositiveInt }), 0, 2) }).named('Order');

afterEach(() => configure({ messages: undefined, maxIssues: 100 }));

test('an issue says where, what was expected, what came and what to do', () => {
  expect(Order.validate({ id: 1, lines: [{ qty: 0 }] })).toStrictEqual([
    {
      path: ['lines', 0, 'qty'],
      code: 'too_small',
      expected: 'PositiveInt',
      received: '0',
      message: 'must be greater than 0',
      params: { minimum: 0, exclusive: true },
    },
  ]);
});

test('all issues are reported, in declared order', () => {
  expect(brief(Order.validate({ di: 1, lines: [{}, { qty: 1 }, 5] }))).toEqual([
    'id missing',
    'lines too_big',
    'lines.0.qty missing',
    'lines.2 type',
    'di unknown_key',
  ]);
});

test('the error has a line for each issue, and flattens for a form', () => {
  const error = errorOf(() => Order.parse({ id: 'x', lines: [{ qty: 1 }, { qty: 0 }] }));
  expect(error).toBeInstanceOf(ValidationError);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.name).toBe('ValidationError');
  expect(error.message).toBe(
    'Order.id: expected Int, got "x"\nOrder.lines[1].qty: expected PositiveInt, got 0',
  );
  expect(error.flatten()).toEqual({
    id: ['must be a whole number'],
    'lines.1.qty': ['must be greater than 0'],
  });
});

test('a subclass of the error is not mistaken for its parent', () => {
  class Mine extends ValidationError {}
  expect([new Mine([]) instanceof ValidationError, new ValidationError([]) instanceof Mine]).toEqual([
    true,
    false,
  ]);
});

test("where and withMessage give the user's own words and code", () => {
  const Even = Int.where((n) => n % 2 === 0, { message: (n) => `${n} is odd`, code: 'odd' });
  expect(Even.validate(3)).toMatchObject([{ code: 'odd', message: '3 is odd' }]);
  expect(() => Even.assert(3)).toThrow('3 is odd');
  expect(Even.getMessage('x')).toBe('must be a whole number');
  expect([3, 'x', 2].map((value) => Optional(Even).withMessage('no').getMessage(value))).toEqual([
    'no',
    'no',
    undefined,
  ]);
  expect(ArrayRef(Int).withMessage('no').getMessage(['x'])).toBe('must be a whole number');
});

test('messages rewords what it knows and leaves the rest', () => {
  configure({ messages: (issue) => (issue.code === 'missing' ? `${issue.path[0]} fehlt` : undefined) });
  expect(errorOf(() => Order.parse({ lines: 1 })).message).toBe(
    'Order.id: id fehlt\nOrder.lines: expected ArrayRef[Dict[qty=>PositiveInt],0,2], got 1',
  );
});

test('past maxIssues the list ends with too_many_issues', () => {
  configure({ maxIssues: 2 });
  expect(brief(ArrayRef(Int).validate(['a', 'b']))).toEqual(['0 type', '1 type']);
  expect(brief(ArrayRef(Int).validate([...'abcd']))).toEqual(['0 type', '1 type', 'too_many_issues']);
});

test.each<[tt.Type, unknown]>([
  [Password, 'hunter2\n'],
  [Optional(Password.or(Int)), 'hunter2\n'],
  [Dict({ pin: Int }).sensitive(), { pin: 'hunter2' }],
  [Dict({ password: Password }), { pasword: 'hunter2' }],
  [Dict({ password: Password }), '{"password":"hunter2"}'],
  [HashRef.plusCoercions(Str, (text) => JSON.parse(text)).sensitive(), 'hunter2'],
  [Int.plusCoercions(Str, (text) => Int.parse(text)).sensitive(), 'hunter2'],
  [tt.toType({ check: () => false, getMessage: (value) => `bad ${value}` }).sensitive(), 'hunter2'],
])('a sensitive value is never shown: %s', (type, value) => {
  const error = errorOf(() => type.parse(value));
  expect(JSON.stringify([error.message, error.issues, type.explain(value)])).not.toContain('hunter2');
});

test('the value under an unknown key is not shown, though nothing in the type is sensitive', () => {
  expect(Dict({ id: Int }).validate({ id: 1, token: 'hunter2' })).toMatchObject([
    { path: ['token'], code: 'unknown_key', received: 'a string' },
  ]);
});

test('keys and values are bounded and cannot forge a line', () => {
  const forged = `x\r\nOrder.id: fine\u2028\u001b[2J\u202e${'y'.repeat(5000)}`;
  const Echo = Int.where(() => false, { message: () => forged });
  const error = errorOf(() =>
    Dict({ a: Int, b: HashRef(Int), c: Echo }).parse({ a: forged, b: { [forged]: null }, c: 1, [forged]: 1 }),
  );
  expect(error.message.split('\n')).toHaveLength(4);
  expect(error.message.replaceAll('\n', '')).toMatch(/^[ -~…]{1,2000}$/);
});

test('explain traces a refusal through parents and members', () => {
  expect(Order.explain({ id: 1, lines: [] })).toEqual([]);
  expect(Order.explain({ id: 1, lines: [{ qty: 0 }] })).toContain(
    '  at lines[0].qty, PositiveInt refuses 0: must be greater than 0',
  );
  expect(PositiveInt.explain(0)).toEqual([
    'PositiveInt refuses 0',
    '  PositiveInt is a subtype of Int, which accepts it',
    '  must be greater than 0',
  ]);
  expect(Int.or(Str).explain(null)).toEqual(
    expect.arrayContaining(['  Int refuses null', '  Str refuses null']),
  );
});

test('an invalid Date is not told to turn coercion on', () => {
  expect(tt.DateRef.getMessage(new Date('soon'))).toBe('must be a date, such as 2024-02-29');
});

test('a date as text is told that it was not read, where coercion is off', () => {
  expect(tt.DateRef.getMessage('2024-02-29')).toBe('must be a Date: text is read only where coerce is on');
  expect(tt.DateRef.safeParse('soon').issues[0].message).toBe('must be a date, such as 2024-02-29');
});
