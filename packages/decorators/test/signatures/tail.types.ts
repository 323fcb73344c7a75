import { ArrayRef, Bool, CodeRef, Int, Optional, Slurpy, Str } from '@tt/core';
import { signature, signatureFor } from '@tt/decorators';
import { expectTypeOf } from 'expect-type';

const page = signature(
  { positional: [Str, Optional(Int), { isa: Int, default: 1 }], tail: [Bool] },
  (url, from, size, all) => {
    expectTypeOf([url, from, size, all] as const).toEqualTypeOf<
      readonly [string, number | undefined, number, boolean]
    >();
  },
);
page('/', true);
page('/', 1, true);
page('/', undefined, 2, true);
// @ts-expect-error the tail is required
page('/');
// @ts-expect-error there is one too many
page('/', 1, 2, 3, true);

const join = signature({ positional: [Slurpy(ArrayRef(Int))], tail: [Str], coerce: false }, (...all) => {
  expectTypeOf(all).toEqualTypeOf<[...number[], string]>();
});
join('+');
join(1, 2, '+');
// @ts-expect-error the tail is text
join(1, 2);

const get = signature(
  { head: [Str], named: { tries: { isa: Int, default: 3 } }, tail: [CodeRef] },
  (_, options, done) => {
    expectTypeOf(options.tries).toEqualTypeOf<number>();
    expectTypeOf(done).toBeFunction();
  },
);
get('/', () => 1);
get('/', { tries: 1 }, () => 1);
// @ts-expect-error the tail is required
get('/', { tries: 1 });

const either = signature(
  { multiple: [{ positional: [Optional(Str)], tail: [Bool] }, []], coerce: false },
  (...all) => {
    expectTypeOf(all).toEqualTypeOf<[string | undefined, boolean] | []>();
  },
);
either(true);

export class Client {
  read(done: () => void): void;
  read(size: number, done: () => void): void;
  @signatureFor({ positional: [Optional(Int)], tail: [CodeRef] })
  read(size: number | (() => void) | undefined, done?: () => void): void {
    if (size) done!();
  }

  @signatureFor({ head: [Str], named: { tries: Optional(Int) }, tail: [CodeRef] })
  get(url: string, options: { tries?: number }, done: (text: string) => void): void {
    done(url + options.tries);
  }

  // @ts-expect-error the annotation contradicts the tail
  @signatureFor({ positional: [Optional(Int)], tail: [Str] })
  wrong(size: number | undefined, last: number): number {
    return size ?? last;
  }
}
