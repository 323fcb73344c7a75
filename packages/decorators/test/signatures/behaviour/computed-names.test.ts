// This has a file to itself because Babel's legacy dialect refuses the whole of one that decorates such a member.
import { Int } from '@tt/core';
import { signatureFor } from '@tt/decorators';

const SECRET = Symbol('secret');

class Lockbox {
  @signatureFor([Int])
  [SECRET](value: any) {
    return value;
  }
}

test('a method with a signature may be keyed by a symbol', () => {
  expect(() => new Lockbox()[SECRET]('x')).toThrow('Lockbox[secret](argument 1)');
});
