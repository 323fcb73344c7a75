import { ArrayRef, Bool, CodeRef, HashRef, HasMethods, Int, Num, Optional, Slurpy, Str } from '@tt/core';
import { args, argsPos, compile, signature, signatureFor } from '@tt/decorators';
import { expectTypeOf } from 'expect-type';

// signature: Input outside, Out inside.
const positional = signature(
  { positional: [Int, { isa: Str, default: 'x' }, Optional(Bool)], coerce: true },
  (count, text, flag) => {
    expectTypeOf([count, text, flag] as const).toEqualTypeOf<
      readonly [number, string, boolean | undefined]
    >();
    return text.repeat(count);
  },
);
expectTypeOf(positional('2')).toEqualTypeOf<string>();
// @ts-expect-error the first argument is required
positional();
// @ts-expect-error a boolean is no input for an Int
positional(true);

const exact = signature({ positional: [Int], coerce: false }, (count) => count);
// @ts-expect-error nothing is coerced
exact('2');

const named = signature(
  {
    head: [Str],
    named: { id: Int, verbose: { isa: Bool, default: () => false, alias: 'v' }, tag: Optional(Str) },
  },
  (query, options) => {
    expectTypeOf(query).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<{ id: number; verbose: boolean; tag?: string | undefined }>();
  },
);
named('q', { id: 1, v: true });
// @ts-expect-error id is required
named('q', {});
// @ts-expect-error a misspelt key
named('q', { id: 1, tga: 'a' });
signature({ named: { page: { isa: Int, default: 1 } } }, ({ page }) => page + 1)();

const slurpy = signature([Str, Slurpy(ArrayRef(Num))], (_label, ...rest) => rest);
expectTypeOf(slurpy('a', 1, 2)).toEqualTypeOf<number[]>();

const multiple = signature({ multiple: [[HashRef, Str], { positional: [Str] }] }, (...given) => given);
expectTypeOf(multiple('a')).toEqualTypeOf<[Record<string, unknown>, string] | [string]>();
// @ts-expect-error no form takes a number
multiple(1);

const Rounded = Int.plusCoercions(Num, Math.round);
expectTypeOf(signature({ positional: [], returns: Int }, () => '1')()).toEqualTypeOf<number>();
expectTypeOf(signature({ positional: [], returns: Rounded }, async () => 1.5)()).toEqualTypeOf<
  Promise<number>
>();
// @ts-expect-error the body contradicts returns
signature({ positional: [], returns: Str }, () => 1);

// compile, args and argsPos.
expectTypeOf(compile(Int, { isa: Str, default: 'x' }, { isa: Num, optional: true })(1)).toEqualTypeOf<
  [number, string, (number | undefined)?]
>();
expectTypeOf(
  args({}, { name: 'Str', age: { isa: 'Int', default: 0 }, tags: 'Optional[ArrayRef[Str]]' }),
).toEqualTypeOf<{
  name: string;
  age: number;
  tags?: string[] | undefined;
}>();
expectTypeOf(argsPos([], ['Int|Str', 'slurpy ArrayRef[Bool]'])).toEqualTypeOf<
  [number | string, ...boolean[]]
>();
expectTypeOf(argsPos([], [{ isa: Date, does: HasMethods('peek') }])[0]).toHaveProperty('peek');
expectTypeOf(argsPos([], [{ isa: Date, does: HasMethods('peek') }])[0]).toExtend<Date>();

// A method's annotations may be wider or narrower than its signature, but may not contradict it.
interface Settings {
  colour: string;
}

@signatureFor([Str])
export class Shop<T> {
  constructor(readonly name: string) {}

  @signatureFor([Int, { isa: Str, default: 'x' }, Slurpy(ArrayRef(Num))])
  usual(count: number, text?: string, ...rest: number[]): unknown {
    return [count, text, rest];
  }

  @signatureFor([HashRef, CodeRef, Str, 'Any'])
  narrower(settings: Settings, visit: (count: number) => void, mode: 'a' | 'b', item: T): unknown {
    return [settings, visit, mode, item];
  }

  @signatureFor({ named: { id: Int, verbose: { isa: Bool, default: false }, visit: Optional(CodeRef) } })
  named(options: { id: number; verbose?: boolean; visit?: (id: number) => void }): unknown {
    return options;
  }

  wider(count: number | string): number;
  @signatureFor({ positional: [Int], coerce: true })
  wider(count: number): number {
    return count;
  }

  @signatureFor([() => Shop])
  merge(other: Shop<T>): Shop<T> {
    return other;
  }

  @signatureFor([{ isa: Str, default: (self: Shop<unknown>) => self.name }])
  static async load(name?: string): Promise<unknown> {
    return name;
  }

  // @ts-expect-error an Int is no string
  @signatureFor([Int])
  contradicted(count: string): string {
    return count;
  }

  // @ts-expect-error the same, under a name
  @signatureFor({ named: { id: Int } })
  contradictedByName(options: { id: string }): unknown {
    return options;
  }

  // @ts-expect-error a field cannot have a signature
  @signatureFor([Int])
  field = (count: number): number => count;
}
