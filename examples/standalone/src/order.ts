import { ArrayRef, Email, type Infer, NonEmptyStr } from '@tt/core';
import { after, type Args, has, model, Model, signatureFor, withRoles, write } from '@tt/decorators';
import { Line } from './line.js';
import { Logged } from './logged.js';
import { Cents, Status } from './types.js';

@model
export class Order extends withRoles(Model<Order>, Logged) {
  @has(Email) customer!: string;
  @has(Status, { is: 'rwp' }) readonly status: Infer<typeof Status> = 'open';
  @has(ArrayRef(Line), { default: () => [] }) lines!: Line[];

  @signatureFor({ positional: [Line], returns: Cents })
  add(line: Line): number {
    this.lines = [...this.lines, line];
    return this.lines.reduce((sum, { total }) => sum + total, 0);
  }

  place(): void {
    write(this, 'status', 'placed');
  }
}

@model
export class Gift extends Order {
  @has(NonEmptyStr) recipient!: string;

  constructor(args: Args<Gift>) {
    super(args);
  }

  @after('place')
  wrap(): void {
    this.note(`wrapped for ${this.recipient}`);
  }
}
