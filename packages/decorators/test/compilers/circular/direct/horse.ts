import { Optional, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { Owner } from './owner.js';

@model
export class Horse extends Model<Horse> {
  @has(Str) name!: string;
  @has(Optional(() => Owner)) owner?: Owner;
}
