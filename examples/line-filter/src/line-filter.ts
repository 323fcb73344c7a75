import { Greppable } from '@tt/capabilities';
import { type Input, RegexpRef } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

@model
export class LineFilter extends Model<LineFilter> {
  @has({ isa: RegexpRef, is: 'ro' }) readonly pattern!: RegExp;

  // Callers see the first line, which takes any source. The body sees what the signature made of it.
  matching(source: Input<typeof Greppable>): unknown[];
  @signatureFor([Greppable])
  matching(source: Greppable): unknown[] {
    // Unlike `test`, `search` keeps no position between lines when the pattern is global.
    return source.grep((line) => String(line).search(this.pattern) >= 0);
  }
}
