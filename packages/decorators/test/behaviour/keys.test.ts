import { ArrayRef, Int, Literal, Optional, Str, Union } from '@tt/core';
import { assign, has, model, Model, partialOf, pickOf, toPlain } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

@model({ keys: 'snake_case' })
class Spelt extends Model<Spelt> {
  @has(Int) firstName = 1;
  @has(Int) userID = 1;
  @has(Int) HTTPStatus = 1;
  @has(Int) imageURLs = 1;
  @has(Int) line2Text = 1;
  @has(Int) _ownPart = 1;
  @has(Int) größeÜber = 1;
  @has(Int, { initArg: 'asGiven' }) explicitKey = 1;
  @has(Int, { initArg: null }) closedKey = 1;
}

@model({ keys: 'kebab-case' })
class Kebab extends Spelt {}

@model({ keys: 'SCREAMING_SNAKE_CASE' })
class Screaming extends Spelt {}

@model({ keys: (name) => `x.${name}` })
class Prefixed extends Model<Prefixed> {
  @has(Int) someCount!: number;
}

@model({ keys: 'snake_case', strict: true })
class Line extends Model<Line> {
  @has(Int) unitPrice!: number;
}

@model
class Discounted extends Line {
  @has(Int) percentOff = 0;
}

@model({ keys: 'snake_case' })
class Cat extends Model<Cat> {
  @has(Literal('cat')) petKind!: 'cat';
}

@model({ keys: 'snake_case' })
class Dog extends Model<Dog> {
  @has(Literal('dog')) petKind!: 'dog';
}

@model
class Order extends Model<Order> {
  @has(ArrayRef(Line)) lines!: Line[];
  @has(Optional(Union(Cat, Dog))) pet?: Cat | Dog;
}

const seen: unknown[] = [];

@model
class User extends Model<User> {
  @has(Str, { initArg: 'first_name', trigger: (_, value) => seen.push(value) }) firstName = 'nobody';
  @has(Str, { initArg: null }) role = 'guest';

  BUILD(input) {
    seen.push(input.firstName);
  }
}

@model
class Swapped extends Model<Swapped> {
  @has(Int, { initArg: 'b' }) a = 0;
  @has(Int, { initArg: 'c' }) b = 0;
}

const LinePatch = partialOf(Discounted);
const Named = pickOf(User, ['firstName']);
const keysOf = (instance) => Object.keys(toPlain(instance)).join(' ');

describe('keys', () => {
  test('spells each name by its words, and leaves an initArg alone', () => {
    expect(keysOf(new Spelt())).toBe(
      'first_name user_id http_status image_urls line2_text _own_part größe_über asGiven closedKey',
    );
  });

  test('a subclass can spell inherited attributes in another style', () => {
    expect(keysOf(new Kebab())).toBe(
      'first-name user-id http-status image-urls line2-text _own-part größe-über asGiven closedKey',
    );
    expect(Screaming.parse({ FIRST_NAME: 2, first_name: 3 }).firstName).toBe(2);
    expect(Spelt.parse({ FIRST_NAME: 2, first_name: 3 }).firstName).toBe(3);
  });

  test('a function gives the key in input and in issues', () => {
    expect(Prefixed.parse({ 'x.someCount': 2 }).someCount).toBe(2);
    expect(issuesIn(Prefixed.safeParse({}))).toEqual(['x.someCount:missing']);
  });

  test('subclasses and derived models inherit it, and the models around it do not', () => {
    expect(Discounted.parse({ unit_price: 1, percent_off: 5 }).percentOff).toBe(5);
    expect(LinePatch.parse({ percent_off: 5 }).percentOff).toBe(5);
    expect(toPlain(Order.parse({ lines: [{ unit_price: 1 }] }))).toEqual({ lines: [{ unit_price: 1 }] });
  });
});

describe("an attribute's name, where it has an initArg", () => {
  test('is taken by new, with the trigger, and BUILD can read it', () => {
    seen.length = 0;
    expect(new User({ firstName: 'Ada' }).firstName).toBe('Ada');
    expect(seen).toEqual(['Ada', 'Ada']);
    expect(new Named({ firstName: 'Ada' }).firstName).toBe('Ada');
  });

  test('is checked, and is no unknown key to a strict model', () => {
    expect(new Line(Object.freeze({ unitPrice: 2 })).unitPrice).toBe(2);
    expect(issuesFrom(() => new Line({ unitPrice: 'x', other: 1 }))).toEqual([
      'unit_price:type',
      'other:unknown_key',
    ]);
  });

  test('is taken in nested models, in unions and in writes', () => {
    const order = new Order({ lines: [{ unitPrice: 2 }], pet: { petKind: 'dog' } });
    expect([order.lines[0].unitPrice, order.pet instanceof Dog]).toEqual([2, true]);
    order.lines = [{ unitPrice: 3 }];
    expect(order.lines[0].unitPrice).toBe(3);
    expect(assign(order, { lines: [{ unitPrice: 4 }] }).lines[0].unitPrice).toBe(4);
  });

  test('does not make a nested instance into a copy', () => {
    const line = new Line({ unitPrice: 2 });
    expect(new Order({ lines: [line] }).lines[0]).toBe(line);
  });

  test('gives way to the initArg', () => {
    expect(new User({ firstName: 'Ada', first_name: 'Grace' }).firstName).toBe('Grace');
    expect({ ...new Swapped({ b: 1 }) }).toEqual({ a: 1, b: 0 });
  });

  test('does not open an attribute with initArg: null', () => {
    expect(new Spelt({ closedKey: 2 }).closedKey).toBe(1);
  });

  test('is not taken by parse, at any depth', () => {
    expect(issuesIn(Order.safeParse({ lines: [{ unitPrice: 2 }] }))).toEqual([
      'lines.0.unit_price:missing',
      'lines.0.unitPrice:unknown_key',
    ]);
  });
});
