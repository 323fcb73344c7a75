import { ArrayRef, Enum, type Infer, type Input, Int, Optional, type Result, Str, toType } from '@tt/core';
import {
  type Args,
  assign,
  ConsumerOf,
  does,
  has,
  model,
  Model,
  omitOf,
  partialOf,
  pickOf,
  type Related,
  role,
  type RoleBase,
  rule,
  withRoles,
} from '@tt/decorators';
import { expectTypeOf } from 'expect-type';

@model
class Horse extends Model<Horse, { age: number | string; first_name: string }> {
  @has({ isa: Str, is: 'ro' }) readonly name!: string;
  @has(Enum('f', 'm')) sex!: 'f' | 'm';
  @has(Int, { coerce: true, trigger: (_, value) => expectTypeOf(value).toEqualTypeOf<number>() }) age = 0;
  @has(ArrayRef(() => Horse)) foals: Horse[] = [];
  @has(Optional(() => Horse)) dam?: Related<Horse>;
  @has('ArrayRef[Int]', { default: (self) => [self.age] }) marks!: number[];
  @has('Stable::') accessor stable: object = {};
  @has(Str) private secret = '';

  @rule({ uses: ['age'] })
  isAlive(): boolean {
    return this.age < 60 && this.secret === '';
  }
}

@model({ strict: true })
class Pony extends Horse {
  @has(Int) height!: number;
  @has({ default: 1 }) override age: number = undefined!;

  constructor(args: Args<Pony>) {
    super(args);
  }
}

@model
export class Wrong extends Model<Wrong> {
  // @ts-expect-error a number does not fit a string
  @has(Int) a!: string;
  // @ts-expect-error nor in the form with options
  @has({ isa: Int }) b!: string;
  // @ts-expect-error nor as text
  @has('Int') c!: string;
  // @ts-expect-error the field must allow undefined
  @has(Optional(Str)) d!: string;
  // @ts-expect-error the type is wider than the field
  @has(Str) e!: 'x';
  // @ts-expect-error an accessor is checked too
  @has(Str) accessor f = 1;
  // @ts-expect-error a misspelt option
  @has(Str, { defualt: 'x' }) g!: string;
  // @ts-expect-error a shared object is no default
  @has(ArrayRef(Str), { default: [] }) h!: string[];
  // @ts-expect-error a rule is a method
  @rule() i = true;
}

new Horse();
new Horse({ name: 'a', age: '7', first_name: 'b', foals: [{ age: '1', dam: { sex: 'f' } }, new Horse()] });
new Pony({ age: '7', height: 1 });
// @ts-expect-error a misspelt key
new Horse({ nmae: 'a' });
// @ts-expect-error a misspelt key in a nested model
new Horse({ foals: [{ nmae: 'a' }] });
// @ts-expect-error a method is no input
new Horse({ isAlive: () => true });
// @ts-expect-error a value of the wrong type
new Horse({ sex: 'x' });
// @ts-expect-error assign takes the same keys
assign(new Horse(), { aeg: 1 });

expectTypeOf(Horse.parse(0)).toEqualTypeOf<Horse>();
expectTypeOf(Pony.safeParse(0)).toEqualTypeOf<Result<Pony>>();
expectTypeOf(Pony.parseAsync(0)).toEqualTypeOf<Promise<Pony>>();
expectTypeOf(toType(Horse).parse(0)).toEqualTypeOf<Horse>();
expectTypeOf<Infer<typeof Horse>>().toEqualTypeOf<Horse>();
expectTypeOf<{ age: string }>().toExtend<Input<typeof Horse>>();

const Patch = partialOf(Horse);
expectTypeOf(Patch.parse(0).name).toEqualTypeOf<string | undefined>();
assign(new Horse(), new Patch({ age: '1' }));
expectTypeOf(pickOf(Horse, ['name']).parse(0).name).toEqualTypeOf<string>();
expectTypeOf(omitOf(Horse, ['name']).parse(0)).not.toHaveProperty('name');
// @ts-expect-error no such attribute
pickOf(Horse, ['nmae']);

@model
class Foal extends pickOf(Horse, ['name', 'age']) {}
expectTypeOf(Foal.parse(0)).toEqualTypeOf<Foal>();
new Foal({ age: '1' });

const Greets = role(
  'Greets',
  (Base: RoleBase<{ name: string }>) =>
    class extends Base {
      @has(Str) greeting = 'hello';

      greet(): string {
        return `${this.greeting} from ${this.name}`;
      }
    },
  { requires: ['name'] },
);

@model
class Person extends withRoles(Model, Greets) {
  @has(Str) override name: string = undefined!;

  constructor(args: Args<Person>) {
    super(args);
  }
}

expectTypeOf(new Person({ name: 'a', greeting: 'hi' }).greet()).toEqualTypeOf<string>();
expectTypeOf(Person.parse(0)).toEqualTypeOf<Person>();
expectTypeOf(ConsumerOf(Greets).parse(0).greet()).toEqualTypeOf<string>();
declare const anything: unknown;
if (does(anything, Greets)) expectTypeOf(anything.greet()).toEqualTypeOf<string>();

// Text that names a type of the user's own fits any field, within a container too.
@model
export class Stock extends Model<Stock> {
  @has('ArrayRef[Shop::Sku]') skus!: string[];
  // @ts-expect-error It is still a list.
  @has('ArrayRef[Shop::Sku]') sku!: string;
}
