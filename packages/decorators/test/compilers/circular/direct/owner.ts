import { Optional, Str } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';
import { Horse } from './horse.js';

@model
export class Owner extends Model<Owner> {
  @has(Str) name!: string;
  @has(Optional(() => Horse)) favourite?: Horse;

  @signatureFor([() => Horse])
  buy(horse: Horse): void {
    this.favourite = horse;
  }
}
