import { ArrayRef, HasMethods, Int, Str } from '@tt/core';
import { attributesOf, before, has, model, Model, role } from '@tt/decorators';
import { expectTypeOf } from 'expect-type';

const Walks = role(
  'Walks',
  (Base) =>
    class extends Base {
      walk(): void {}
    },
);

@model
class Shop extends Model<Shop> {
  @has(Int, { coerce: Math.round }) size!: number;
  @has(Str, { coerce: (text) => text.trim(), trigger: 'onName' }) name!: string;
  @has({ does: Walks, handles: Walks }) robot!: { walk(): void };
  @has(HasMethods('walk'), { does: [Walks, 'Obj'] }) spare!: object;
  @has(ArrayRef(Int), { handles: { addOne: ['push', 1], add: 'push' } }) counts: number[] = [];
  // @ts-expect-error the method's name comes first
  @has(ArrayRef(Int), { handles: { addTwo: [2, 'push'] } }) others: number[] = [];
  // @ts-expect-error a number is no role
  @has(Int, { does: 1 }) wrong!: number;

  onName(): void {}
  @before('onName', 'addOne') announce(): void {}
}

// Whoever reads the declarations meets only the long forms.
const [first] = attributesOf(Shop);
expectTypeOf(first!.coerce).toEqualTypeOf<boolean | undefined>();
first!.trigger?.({}, 1, undefined);
