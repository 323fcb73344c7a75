// What the manual promises and tt does not do. The property test avoids these: see random-models/known-faults.ts.
import { Int, Optional } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';

test.failing('a trigger is not called for a default that stands in for blank text', () => {
  const trigger = jest.fn();
  @model
  class Search extends Model {
    @has(Optional(Int), { coerce: true, default: 1, trigger }) page;
  }
  Search.parse({ page: '' });
  expect(trigger).not.toHaveBeenCalled();
});

test.failing('a frozen model can build a lazy attribute that is hidden and optional', () => {
  @model({ frozen: true })
  class Report extends Model {
    @has(Optional(Int), { lazy: true, hidden: true, default: 1 }) total;
  }
  expect(new Report({}).total).toBe(1);
});

test.failing('safeParse gives an issue for a bad lazy default that a rule without uses reads', () => {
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
