// An instance gets the same guards whether or not its constructor left exactly the declared fields.
import { Int, Optional, toType, ValidationError } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

function declare(change) {
  @model
  class Box extends Model {
    @has(Int) size;
    @has(Optional(Int)) filled;
    @has(Optional(Int)) empty;
    @has(Int, { hidden: true }) secret;

    constructor(input) {
      super(input);
      change(this);
    }
  }
  return Box;
}

const INPUT = { size: 1, filled: 2, secret: 3 };

test.each([
  ['as they are', () => {}],
  ['with one deleted', (box) => delete box.filled],
  ['with one moved to the end', (box) => delete box.size && (box.size = 0)],
  [
    'with one unlisted',
    (box) => Object.defineProperty(box, 'size', { value: 0, enumerable: false, configurable: true }),
  ],
  ['with another after them', (box) => (box.note = '')],
])('fields %s become guards in declared order', (_, change) => {
  const Box = declare(change);
  for (const box of [new Box(INPUT), Box.parse(INPUT)]) {
    const guards = Object.entries(Object.getOwnPropertyDescriptors(box)).filter(([, { get }]) => get);
    expect(
      guards.map(([key, { enumerable, configurable }]) => [key, box[key], enumerable, configurable]),
    ).toEqual([
      ['size', 1, true, false],
      ['filled', 2, true, true],
      ['empty', undefined, false, true],
      ['secret', 3, false, false],
    ]);
    expect(() => (box.size = 0.5)).toThrow(ValidationError);
    expect(toType(Box).check(box)).toBe(true);
  }
});

test('getters that a constructor makes are kept, though another instance had none and the first had a further field', () => {
  const written = [];
  const changes = [(box) => Object.assign(observe(box), { note: '' }), () => {}, () => {}, observe];
  function observe(box) {
    const [get, set] = [() => written.at(-1), (size) => written.push(size)];
    return Object.defineProperty(box, 'size', { get, set, enumerable: true, configurable: true });
  }
  @model
  class Box extends Model {
    @has(Int) size = 0;

    constructor(input) {
      super(input);
      changes.shift()(this);
    }
  }
  const last = [1, 2, 3, 4].map((size) => new Box({ size })).at(-1);
  last.size = 5;
  expect(written).toEqual([1, 4, 5]);
});

test('a constructor may give the same object again, which takes the new values and stays guarded', () => {
  const made = [];
  @model
  class Shared extends Model {
    @has(Int) size;

    constructor(input) {
      super(input);
      made.push(this);
      return made[0];
    }
  }
  const [first, , second] = [1, 3, 2].map((size) => new Shared({ size }));
  expect(second).toBe(first);
  expect({ ...second }).toEqual({ size: 2 });
  expect(() => (second.size = 0.5)).toThrow(ValidationError);
});

// TypeScript refuses these classes, but a build may skip type checking.
describe('a plain field with the name of an accessor gives its initial value, and does not hide it', () => {
  class Plain extends Model {
    size = 5;
  }
  @model
  class UnderField extends Plain {
    @has(Int) accessor size = 5;
  }
  @model
  class Parent extends Model {
    @has(Int) accessor size = 1;
  }
  @model
  class OverAccessor extends Parent {
    size = 5;
  }
  @model
  class WithGuard extends Parent {
    size = 5;
    @has(Int) other = 0;
  }
  @model({ drafts: true })
  class WithDrafts extends Parent {
    size = 5;
  }

  test.each([UnderField, OverAccessor, WithGuard, WithDrafts])('%p', (Class) => {
    const made = [new Class({ size: 2 }), new Class({}), Class.parse({ size: 3 }), new Class(), new Class()];
    expect(made.map(({ size }) => size)).toEqual([2, 5, 3, 5, 5]);
    for (const each of made) expect(() => (each.size = 0.5)).toThrow(ValidationError);
  });
});
