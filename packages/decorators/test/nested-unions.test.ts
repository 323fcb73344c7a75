import { Int, Optional, type Type, Union } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

const LEVELS = 16;
let visits = 0;
const Counted = Int.where(() => ++visits > 0);

/** Both members build all of `next` before their last key tells them apart. */
function fork(next: Type): Type {
  @model
  class Left extends Model<Left> {
    @has(next) next?: unknown;
    @has(Int) left!: number;
  }

  @model
  class Right extends Model<Right> {
    @has(next) next?: unknown;
    @has(Counted) right!: number;
  }
  return Optional(Union(Left, Right));
}

const levels = Array.from({ length: LEVELS });
const Nested = levels.reduce<Type>(fork, Optional(Int));

test.each([
  [1, true],
  ['one', false],
])('unions of models do not double their work at each level, with %p at the bottom', (bottom, ok) => {
  visits = 0;
  const result = Nested.safeParse(levels.reduce((next) => ({ next, right: 1 }), bottom));
  expect(result.ok).toBe(ok);
  expect(visits).toBeLessThan(LEVELS * 40);
});

test('each level of nested unions is an instance of the member that took it', () => {
  const input = levels.reduce((next, _, index) => ({ next, [index % 2 ? 'left' : 'right']: 1 }), 1);
  const names = [];
  for (let each: any = Nested.parse(input); each !== 1; each = each.next) names.push(each.constructor.name);
  expect(names).toEqual(levels.map((_, index) => (index % 2 ? 'Right' : 'Left')));
});
