import { has, model, Model } from '@tt/decorators';
import { Cents, Sku } from './types.js';

@model({ coerce: true })
export class Line extends Model<Line> {
  @has(Sku, { is: 'ro' }) readonly sku!: string;
  @has('Quantity', { default: 1 }) quantity!: number;
  @has(Cents) price!: number;

  get total(): number {
    return this.quantity * this.price;
  }
}
