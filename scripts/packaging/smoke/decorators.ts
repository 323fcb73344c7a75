import { NonEmptyStr, PositiveOrZeroInt, ValidationError } from '@tt/core';
import { has, model, Model, partialOf, role, signatureFor, withRoles } from '@tt/decorators';
import { expectSame, thrownBy } from './expect.js';

@model
export class Horse extends Model<Horse, { age: number | string }> {
  @has(NonEmptyStr) name!: string;
  @has({ isa: PositiveOrZeroInt, coerce: true }) age = 0;

  @signatureFor({ positional: [PositiveOrZeroInt] })
  ageIn(years: number): number {
    return this.age + years;
  }
}

// Exported, so that the compiler must name their types in a declaration.
export const Tame = role('Tame', (Base) => class extends Base {});
export class Pony extends withRoles(Model<Pony>, Tame) {}
export const Patch = partialOf(Horse);

const mare = new Horse({ name: 'Juniper', age: '7' });
expectSame(mare.ageIn(2), 9);
expectSame(thrownBy(() => (mare.age = -1)) instanceof ValidationError, true);
expectSame(thrownBy(() => mare.ageIn(-1)) instanceof ValidationError, true);

// @ts-expect-error The key is misspelt.
thrownBy(() => new Horse({ nmae: 'Juniper' }));
