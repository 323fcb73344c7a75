import { ArrayRef, Bool, Int, parserFor, Str } from '@tt/core';
import { assign, has, model, Model, partialOf, revalidate, role, verify, withRoles } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const contexts = [];
const Sku = Str.verify((sku, { context, report }) => context?.gone !== sku || report({ code: 'gone' }));

@model
class Line extends Model<Line> {
  @has(Sku) sku!: string;
  @has(Int, { initArg: 'least_qty' }) least!: number;
  @has(Int) most!: number;
  @has(Bool) gift = false;

  @verify({ uses: ['least', 'most'] })
  fits({ context, report }) {
    contexts.push(context);
    if (this.least > this.most) report({ path: 'least', message: 'is above the most', code: 'order' });
    if (this.most > (context?.limit ?? 99)) report({ path: ['most'], params: { limit: 5 } });
    return false;
  }
}

@model
class Order extends Model<Order> {
  @has(ArrayRef(() => Line)) lines!: Line[];
}

@model
class Account extends Model<Account> {
  @has(Str) name!: string;

  @verify({ async: true })
  async isFree({ context, report }) {
    if (await context.has(this.name)) report({ path: 'name', message: `is taken in ${context.tenant}` });
  }
}

@model({ frozen: true })
class Doubled extends Model<Doubled> {
  @has(Int) n!: number;

  BUILD() {
    this.n *= 2;
  }

  @verify()
  isSmall({ context, report }) {
    if (this.n > context.limit) report({ message: 'is too big' });
  }
}

const Even = role('Even', (Base) => {
  class WithEven extends Base {
    @has(Int) n!: number;

    @verify()
    isEven({ report }) {
      if (this.n % 2) report({ path: 'n' });
    }
  }
  return WithEven;
});

@model
class Pair extends withRoles(Model, Even) {}

const PartialLine = partialOf(Line);
const line = { sku: 'a', least_qty: 1, most: 9 };

test('@verify reports several issues under the input keys, with the context, in a nested model', () => {
  contexts.length = 0;
  const context = { limit: 5, gone: 'b' };
  const { issues } = parserFor(Order, { context }).safeParse({
    lines: [{ ...line, sku: 'b', least_qty: 10 }],
  });
  expect(issues.map(({ path, code, message, params }) => [path.join('.'), code, message, params])).toEqual([
    ['lines.0.sku', 'gone', 'is not valid', undefined],
    ['lines.0.least_qty', 'order', 'is above the most', undefined],
    ['lines.0.most', 'custom', 'is not valid', { limit: 5 }],
  ]);
  expect(contexts).toEqual([context]);
});

test('@verify waits until the attributes that it uses are valid', () => {
  contexts.length = 0;
  expect(issuesIn(Line.safeParse({ ...line, most: 'x' }))).toEqual(['most:type']);
  expect(issuesIn(PartialLine.safeParse({ least_qty: 5 }))).toEqual([]);
  expect(contexts).toEqual([]);
  expect(issuesIn(PartialLine.safeParse({ least_qty: 5, most: 1 }))).toEqual(['least_qty:order']);
});

test('@verify runs at each write with no context, and a refused write changes nothing', () => {
  const made = parserFor(Line, { context: { limit: 9 } }).parse(line);
  contexts.length = 0;
  made.most = 50;
  made.gift = true;
  expect(issuesFrom(() => assign(made, { least: 200, most: 100 }))).toEqual([
    'least_qty:order',
    'most:custom',
  ]);
  expect([made.least, made.most, revalidate(made)]).toEqual([1, 50, []]);
  expect(contexts).toEqual([undefined, undefined, undefined]);
});

test('an async @verify has the context of its own parse', async () => {
  const parse = (tenant, delay) => {
    const has = () => new Promise((resolve) => setTimeout(resolve, delay, true));
    return parserFor(Account, { context: { tenant, has } }).safeParseAsync({ name: 'ada' });
  };
  const results = await Promise.all([parse('north', 5), parse('south', 0)]);
  expect(results.map(({ issues }) => issues[0].message)).toEqual(['is taken in north', 'is taken in south']);
  expect(() => Account.parse({ name: 'ada' })).toThrow('has async checks');
});

test('what the BUILD of a frozen model assigns is verified with the context and messages', () => {
  const parser = parserFor(Doubled, { context: { limit: 5 }, messages: ({ message }) => `${message}!` });
  expect(parser.parse({ n: 2 }).n).toBe(4);
  expect(() => parser.parse({ n: 3 })).toThrow('is too big!');
});

test('a role can have a @verify', () => {
  expect([issuesIn(Pair.safeParse({ n: 2 })), issuesIn(Pair.safeParse({ n: 3 }))]).toEqual([
    [],
    ['n:custom'],
  ]);
});

test('text: true makes the attributes of nested models coerce, for that parser alone', () => {
  const input = { lines: [{ sku: 'a', least_qty: '1', most: '2', gift: 'yes' }] };
  expect({ ...parserFor(Order, { text: true }).parse(input).lines[0] }).toEqual({
    sku: 'a',
    least: 1,
    most: 2,
    gift: true,
  });
  expect(issuesIn(parserFor(Order).safeParse(input))).toHaveLength(3);
});
