import { Optional, Str } from '@tt/core';
import { has, model, Model, type Related, signatureFor } from '@tt/decorators';
import { Horse } from './horse.js';

@model
export class Owner extends Model<Owner> {
  @has(Str) name!: string;
  @has(Optional(() => Horse)) favourite?: Related<Horse>;

  @signatureFor([() => Horse])
  buy(horse: Related<Horse>): void {
    this.favourite = horse;
  }
}
