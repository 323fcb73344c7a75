// Names that a minifier, another alphabet or a careless generator of code might trip over.
import fc from 'fast-check';

const words = (text: string) => text.split(' ');

/** Each can be written as the name of a class. */
export const IDENTIFIERS = [
  ...words('$ _ $$ e t Лошадь 馬 ñ 𐐷 $ref $FAIL $provide _value_0 Int Float Raw Class'),
  ...words('Object Reflect Symbol Map Set Array Error Function Promise JSON globalThis'),
  ...words('value run at args self own copy failed changed key position given read count index'),
  ...words('argument named rest result target parsing unchecked check module exports require'),
];

const OTHERS = [
  ...words('new class return function let yield await arguments eval undefined null 0 1e3 -1 9lives'),
  ...words('__proto__ constructor prototype toString hasOwnProperty valueOf name length then'),
  ...words('" \' ` \\ ${x} */ // </script> a.b a[0] a/b~0 % # { } $& \n \r \u2028 \0 \ud800 😀'),
  '',
  ' ',
  '"); throw 1; ("',
  'x'.repeat(500),
];

export const AWKWARD_NAMES = [...IDENTIFIERS, ...OTHERS];

export const anyName = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_NAMES) },
  fc.string({ unit: 'binary', maxLength: 8 }),
  fc.string({ maxLength: 8 }),
);
