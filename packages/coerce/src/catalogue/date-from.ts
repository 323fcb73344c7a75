import { DateRef, Num, type Type } from '@tt/core';
import {
  type BuiltInCoercion,
  literalName,
  need,
  needOptions,
  refine,
  STR,
  toDef,
  typeMaker,
  wrap,
} from '@tt/core/internal';
import { type DateFromOptions, dateHintWith, readDateWith, readEpoch } from '../conversions/dates.js';
import { clockOf } from '../conversions/zones.js';

function isZone(zone: unknown): boolean {
  try {
    return typeof zone === 'string' && !!clockOf(zone);
  } catch {
    return false;
  }
}

function dateFrom(options: DateFromOptions): unknown {
  needOptions(options, 'DateFrom', ['order', 'zone', 'epoch']);
  const { order, zone, epoch } = options;
  need([undefined, 'dmy', 'mdy'].includes(order), 'DateFrom', "an order of 'dmy' or 'mdy'", order);
  need(zone === undefined || isZone(zone), 'DateFrom', "an IANA zone, such as 'Europe/Berlin'", zone);
  const isUnit = [undefined, 'seconds', 'milliseconds'].includes(epoch);
  need(isUnit, 'DateFrom', "an epoch of 'seconds' or 'milliseconds'", epoch);

  const stated = Object.entries({ order, zone, epoch }).filter(([, value]) => value !== undefined);
  const argument = Object.fromEntries(stated);
  const coercions: BuiltInCoercion[] = [{ from: STR, read: readDateWith, hint: dateHintWith, argument }];
  if (epoch) coercions.push({ from: toDef(Num), read: readEpoch, argument });
  const name = `DateFrom(${stated.map(([key, value]) => `${key}=>${literalName(value)}`).join(',')})`;
  return wrap(refine(toDef(DateRef), name, [], { coercions }));
}

/**
 * A `DateRef` that also coerces from what its options make unambiguous: `03/04/2024`, a local time, or a timestamp.
 *
 * @example
 * DateFrom({ order: 'dmy' }).parse('03/04/2024'); // => new Date('2024-04-03')
 * DateFrom({ zone: 'Europe/Berlin' }).parse('2024-04-03T12:00'); // => new Date('2024-04-03T10:00Z')
 * DateFrom({ epoch: 'seconds' }).parse(60); // => new Date('1970-01-01T00:01Z')
 */
export const DateFrom: {
  (options: DateFromOptions & { readonly epoch?: undefined }): Type<Date, Date | string>;
  (options: DateFromOptions): Type<Date, Date | string | number>;
} = typeMaker('DateFrom', dateFrom, { most: 1 });
