import {
  ArrayToHash,
  Coerce,
  Count,
  DateFrom,
  HashToArray,
  Html,
  Json,
  NumFrom,
  StrSR,
  StrToArray,
  StrToHash,
  Uri,
} from '@tt/coerce';
import { BigInteger, Bool, DateRef, Dict, type Input, Int } from '@tt/core';
import { expectTypeOf } from 'expect-type';

expectTypeOf(StrToArray.parse).returns.toEqualTypeOf<string[]>();
expectTypeOf(StrToArray.by(',', Int).parse).returns.toEqualTypeOf<number[]>();
expectTypeOf(StrToHash.by(/[=;]/).parse).returns.toEqualTypeOf<Record<string, string>>();
expectTypeOf(StrToHash.by(/[=;]/, Bool).parse).returns.toEqualTypeOf<Record<string, boolean>>();
expectTypeOf(StrSR.by([/_(\w)/, (_, letter) => letter.toUpperCase()]).parse).returns.toEqualTypeOf<string>();
expectTypeOf(ArrayToHash.by('merge').parse).returns.toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(HashToArray.by('keys').parse).returns.toEqualTypeOf<string[]>();
expectTypeOf(HashToArray.by('flat').parse).returns.toEqualTypeOf<unknown[]>();
expectTypeOf(Html.by('decode_entity').parse).returns.toEqualTypeOf<string>();
expectTypeOf(Uri.parse).returns.toEqualTypeOf<URL>();
expectTypeOf(Uri.by('host').parse).returns.toEqualTypeOf<string>();
expectTypeOf(Uri.by('query_form').parse).returns.toEqualTypeOf<Record<string, string | string[]>>();
expectTypeOf(Count.parse).returns.toEqualTypeOf<number>();
expectTypeOf(Json.parse).returns.toBeUnknown();
expectTypeOf(Json.by('decode', Dict({ on: DateRef })).parse).returns.toEqualTypeOf<{ on: Date }>();
expectTypeOf(Json.by('encode', { pretty: true }).parse).returns.toEqualTypeOf<string>();

expectTypeOf(Coerce.exports.toUri).returns.toEqualTypeOf<URL>();
expectTypeOf(Coerce.exports.StrToArray.by(',', Int).parse).returns.toEqualTypeOf<number[]>();

const Ids = StrToArray.by(',', Int);
expectTypeOf<Input<typeof Ids>>().toEqualTypeOf<string | readonly (string | number)[]>();
expectTypeOf<[string, { page: number }]>().toExtend<Input<typeof Uri>>();
expectTypeOf<string>().not.toExtend<Input<typeof Count>>();

// @ts-expect-error There is no such mode.
ArrayToHash.by('revrse');
// @ts-expect-error Only `decode` takes a type.
Json.by('encode', Int);
// @ts-expect-error A mode has no further modes.
Ids.by(';');

const Stamp = DateFrom({ epoch: 'seconds' });
const Day = DateFrom({ order: 'dmy' });
expectTypeOf(Stamp.parse(0)).toEqualTypeOf(Day.parse(''));
expectTypeOf<Input<typeof Stamp>>().toEqualTypeOf<Date | string | number>();
expectTypeOf<Input<typeof Day>>().toEqualTypeOf<Date | string>();
expectTypeOf(NumFrom({ locale: 'de' }).parse('')).toEqualTypeOf<number>();
expectTypeOf(NumFrom({ locale: 'de' }, BigInteger).parse('')).toEqualTypeOf<bigint>();
// @ts-expect-error A year first needs no order.
DateFrom({ order: 'ymd' });
