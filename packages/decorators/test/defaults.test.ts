import { Dict, Int, Optional } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';

test('a trigger is not called for a default that stands in for blank text', () => {
  const trigger = jest.fn();
  @model
  class Search extends Model {
    @has(Optional(Int), { coerce: true, default: 1, trigger }) page;
  }
  Search.parse({ page: '' });
  expect(trigger).not.toHaveBeenCalled();
});

test('a frozen model can build a lazy attribute that is hidden and optional', () => {
  @model({ frozen: true })
  class Report extends Model {
    @has(Optional(Int), { lazy: true, hidden: true, default: 1 }) total;
  }
  expect(new Report({}).total).toBe(1);
});

test('safeParse gives an issue for a bad lazy default that a rule without uses reads', () => {
  @model
  class Report extends Model {
    @has(Int, { lazy: true, default: 'many' }) total;

    @rule()
    isPositive() {
      return this.total > 0;
    }
  }
  expect(Report.safeParse({})).toMatchObject({ ok: false, issues: [{ path: ['total'] }] });
});

test('a trigger is not called for a default that stands in for what a preprocessor dropped', () => {
  const trigger = jest.fn();
  const Page = Optional(Int).preprocess((value) => (value === 'none' ? undefined : value));
  @model
  class Search extends Model {
    @has(Page, { default: 1, trigger }) page;
  }
  expect([Search.parse({ page: 'none' }).page, Search.parse({ page: 2 }).page]).toEqual([1, 2]);
  expect(trigger.mock.calls.map(([, value]) => value)).toEqual([2]);
});

test('a bad lazy default is an issue at its own path, when a builder or an async rule reads it', async () => {
  @model
  class Built extends Model {
    @has(Int, { lazy: true, default: 'many' }) total;
    @has(Int, { default: (self) => self.total + 1 }) next;
  }
  @model
  class Awaited extends Model {
    @has(Int, { lazy: true, default: 'many' }) total;

    @rule({ async: true })
    async isPositive() {
      return this.total > 0;
    }
  }
  const result = await Dict({ built: Built, awaited: Awaited }).safeParseAsync({ built: {}, awaited: {} });
  expect(result.issues.map(({ path }) => path.join('.'))).toEqual(['built.total', 'awaited.total']);
});
