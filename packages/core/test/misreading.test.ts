import { Int, NumericCode } from '@tt/core';

test.each(['1.23457E+11', '1O1', 'O123', '123x', '12345 ext 6', '12٣4', '1２3', '1+1', '12²', '$12', '--'])(
  'NumericCode does not read %j as another code',
  (text) => {
    expect(NumericCode.safeParse(text)).toMatchObject({ ok: false });
  },
);

test.each(['0123', '01 23', '01-2.3', '(01) 2/3', '+01\u00a023', '(+01) 2–3', '\u202a0123\u202c'])(
  'NumericCode reads the digits of %j',
  (text) => {
    expect(NumericCode.parse(text)).toBe('0123');
  },
);

test.each(['1.00000000000000001', '9007199254740990.5', '9007199254740993', '1e-400', '0x10', '1 000', '٣'])(
  'Int does not read %j as a number that it is not',
  (text) => {
    expect(Int.safeParse(text)).toMatchObject({ ok: false });
  },
);
