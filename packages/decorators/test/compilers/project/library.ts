// Everything is exported without an annotation, so that the declarations must name each inferred type.
import {
  ArrayRef,
  Bool,
  Dict,
  Enum,
  HasMethods,
  InstanceOf,
  Int,
  library,
  NonEmptyStr,
  Optional,
  Slurpy,
  Str,
  t,
  toType,
} from '@tt/core';
import {
  args,
  argsPos,
  compile,
  has,
  model,
  Model,
  omitOf,
  partialOf,
  pickOf,
  role,
  rule,
  signature,
  signatureFor,
  withRoles,
  ConsumerOf,
} from '@tt/decorators';

export const Sex = Enum('f', 'm');
export const Line = Dict({ sku: Str.brand<'Sku'>(), qty: Optional(Int) }, Slurpy);
export const Id = Int.or(Str);
export const Listed = t('ArrayRef[Int]|Undef');
export const When = InstanceOf(Date);
export const Closable = HasMethods('close');
export const Shop = library('Shop', { Sku: NonEmptyStr });
export const { Sku, isSku } = Shop.exports;

@model
export class Horse extends Model<Horse, { age: number | string }> {
  @has({ isa: NonEmptyStr, is: 'ro' }) readonly name!: string;
  @has(Sex) sex!: 'f' | 'm';
  @has({ isa: Int, coerce: true }) age = 0;
  @has(ArrayRef(() => Horse)) foals: Horse[] = [];

  @rule({ uses: ['age', 'foals'] })
  isOldEnough(): boolean {
    return this.foals.length === 0 || this.age > 1;
  }

  @signatureFor({ positional: [() => Horse] })
  addFoal(foal: Horse): void {
    this.foals = [...this.foals, foal];
  }

  ride(miles: number | string): Promise<number>;
  @signatureFor({ positional: [Int], coerce: true, returns: Int })
  async ride(miles: number): Promise<number> {
    return miles;
  }

  @signatureFor({ named: { name: Str, loud: { isa: Bool, default: false } } })
  static call({ name, loud }: { name: string; loud?: boolean }): string {
    return loud ? name.toUpperCase() : name;
  }
}

@signatureFor([Str])
export class Stable {
  @has(Int) stalls = 1;
  constructor(readonly name: string) {}
}

export const HorseType = toType(Horse);
export const parsed = Horse.safeParse({});
export const HorsePatch = partialOf(Horse);
export class NamedHorse extends pickOf(Horse, ['name']) {}
export const Gelding = omitOf(Horse, ['foals']);

export const Greets = role(
  'Greets',
  (Base) =>
    class extends Base {
      greet(): string {
        return 'hello';
      }
    },
);
export const Greeter = ConsumerOf(Greets);
export class Host extends withRoles(Stable, Greets) {}

export const takesId = signatureFor([Id]);
export const usesAge = rule({ uses: ['age'] });
export const isText = has(Str);
export const repeat = signature(
  { head: [Str], named: { times: { isa: Int, default: 2, alias: 'n' } } },
  (text, { times }) => text.repeat(times),
);
export const welcome = signature([{ does: Greets }], (host) => host.greet());
export const check = compile(Int, Optional(Horse));
export const options = args({}, { name: 'Str', line: Line });
export const list = argsPos([], ['Int', Slurpy(ArrayRef(Str))]);
