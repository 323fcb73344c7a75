import { ArrayRef, Enum, NonEmptyStr, PositiveOrZeroInt } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

@model
export class Horse extends Model<Horse, { age: number | string }> {
  @has({ isa: NonEmptyStr, is: 'ro' }) readonly name!: string;
  @has({ isa: Enum('f', 'm') }) sex!: 'f' | 'm';
  @has({ isa: PositiveOrZeroInt, coerce: true }) age = 0;
  @has(ArrayRef(() => Horse)) foals: Horse[] = [];

  @signatureFor({ positional: [() => Horse] })
  addFoal(foal: Horse): void {
    this.foals = [...this.foals, foal];
  }
}
