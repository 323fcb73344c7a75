import { Bool, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { issuesFrom, issuesIn } from './behaviour/outcomes';

describe('initArg: null', () => {
  const trigger = jest.fn();

  @model
  class Account extends Model {
    @has(Bool, { initArg: null, trigger }) admin = false;
    @has(Str, { initArg: null, default: 'guest' }) accessor group;
  }

  test('input cannot set the attribute, and is not checked against it', () => {
    expect(Account.parse({ admin: true, group: 'staff' })).toMatchObject({ admin: false, group: 'guest' });
    expect(new Account({ admin: true }).admin).toBe(false);
    expect(Account.parse(new URLSearchParams('admin=true')).admin).toBe(false);
    expect(issuesIn(Account.safeParse({ admin: 'nonsense' }))).toEqual([]);
  });

  test('input cannot fire its trigger', () => {
    Account.parse({ admin: true });
    expect(trigger).not.toHaveBeenCalled();
  });

  test("input under its name does not hide the constructor's own error", () => {
    @model
    class Closed extends Model {
      @has(Bool, { initArg: null }) admin = false;

      constructor(args) {
        super(args);
        throw new RangeError('closed for today');
      }
    }
    expect(() => Closed.parse({ admin: 'nonsense' })).toThrow('closed for today');
  });
});

test('required: true needs input, even where there is an initialiser', () => {
  @model
  class Order extends Model {
    @has(Str, { required: true }) id = 'none';
    @has(Str, { required: true }) accessor owner = 'nobody';
  }
  expect(issuesFrom(() => new Order({}))).toEqual(['id:missing', 'owner:missing']);
  expect(new Order({ id: 'a', owner: 'b' })).toMatchObject({ id: 'a', owner: 'b' });
});
