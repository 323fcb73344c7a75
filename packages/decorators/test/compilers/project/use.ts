// Each `@ts-expect-error` fails if a type has decayed to `any`.
import { Int } from '@tt/core';
import { has, model, signatureFor } from '@tt/decorators';
import { check, Horse, Host, Listed, options, repeat, Stable, welcome } from './library.js';

const mare = new Horse({ name: 'Juniper', sex: 'f', age: '7', foals: [{ name: 'Fig', sex: 'm' }] });
export const age: number = mare.age + check(1)[0] + (Listed.parse([])?.[0] ?? 0);
export const miles: Promise<number> = mare.ride('3');
export const text: string = repeat(options.name, { n: 2 }) + welcome(new Host('Oak')) + Horse.parse({}).name;

// @ts-expect-error a misspelt key
new Horse({ nmae: 'Juniper' });
// @ts-expect-error the constructor keeps its parameters
new Stable(1);
// @ts-expect-error the first argument is text
repeat(1);
// @ts-expect-error no such name was declared
export const missing = options.nmae;

@model
export class Contradicted {
  // @ts-expect-error an Int is no string
  @has(Int) name!: string;

  // @ts-expect-error the same for a parameter
  @signatureFor([Int])
  rename(name: string): void {
    this.name = name;
  }
}

@model
class Hen {
  @has(Int) accessor eggs = 1;
}

@model
export class Bantam extends Hen {
  // @ts-expect-error a field would hide the accessor, and its checks with it
  override eggs = 2;
}
