import { ArrayRef, Str } from '@tt/core';
import { has, role } from '@tt/decorators';

export const Logged = role('Logged', (Base) => {
  class WithLog extends Base {
    @has(ArrayRef(Str), { is: 'ro', initArg: null }) readonly log: string[] = [];

    note(entry: string): void {
      this.log.push(entry);
    }
  }
  return WithLog;
});
