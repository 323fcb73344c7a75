// Writes to instances that the program has sealed, frozen or closed to new properties.
import { Int, Optional } from '@tt/core';
import { assign, clear, has, isSet, model, Model, rule, toPlain, write } from '@tt/decorators';

function declare(is, hasRule) {
  const maybeRule = hasRule ? rule() : () => undefined;
  @model({ is })
  class Box extends Model {
    @has(Int) size = 1;
    @has(Optional(Int)) filled = 1;
    @has(Optional(Int)) empty;
    @has(Optional(Int), { hidden: true }) secret;
    @has(Optional(Int)) accessor cell;

    @maybeRule
    isSmall() {
      return this.size < 10;
    }
  }
  return Box;
}

const KEYS = ['size', 'filled', 'empty', 'secret', 'cell'];
const stateOf = (box) => ({
  values: Object.fromEntries(KEYS.map((key) => [key, box[key]])),
  set: KEYS.filter((key) => isSet(box, key)),
  keys: Object.keys(box).sort(),
});

const writes = [
  ...KEYS.flatMap((key) => [
    (box) => (box[key] = 2),
    (box) => write(box, key, 2),
    (box) => assign(box, { size: 3, [key]: 2 }),
    (box) => clear(box, key),
  ]),
  (box) => assign(box, { size: 2, filled: undefined }),
  (box) => assign(box, { size: 50, filled: undefined, empty: 2 }),
];

describe.each(['preventExtensions', 'seal', 'freeze'])('after Object.%s', (close) => {
  test.each([
    ['rw', false],
    ['rw', true],
    ['bare', false],
    ['bare', true],
  ])('a write to a %s attribute is made in full or not at all (rule: %s)', (is, hasRule) => {
    const Box = declare(is, hasRule);
    for (const change of writes) {
      const [box, expected] = [Object[close](new Box()), new Box()];
      let threw = false;
      try {
        change(box);
      } catch {
        threw = true;
      }
      if (!threw) change(expected);
      expect(stateOf(box)).toEqual(stateOf(expected));
    }
  });
});

test.each(['rw', 'bare'])('a sealed instance takes a write to a %s attribute that it has', (is) => {
  const box = Object.seal(new (declare(is, true))());
  assign(box, { size: 2, filled: 2, secret: 2, cell: 2 });
  expect([toPlain(box), box.secret]).toEqual([{ size: 2, filled: 2, cell: 2 }, 2]);
  expect(() => write(box, 'empty', 2)).toThrow(TypeError);
});

test('a lazy accessor can be read after its instance is frozen', () => {
  @model
  class Report extends Model {
    @has(Int, { lazy: true, default: 7 }) accessor total;
  }
  expect(Object.freeze(new Report()).total).toBe(7);
});
