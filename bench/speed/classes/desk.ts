import { Bool, Int, Str } from '@tt/core';
import { signatureFor } from '@tt/decorators';

export class Desk {
  @signatureFor({ positional: [Int, Str, Bool] })
  book(count: number, label: string, urgent: boolean): number {
    return urgent ? count : label.length;
  }
}
