import { DateFrom, NumFrom } from '@tt/coerce';
import {
  Bool,
  type Class,
  MultipleOf,
  NonEmptyStr,
  Optional,
  PositiveInt,
  PositiveNum,
  PublicEmail,
  type Type,
} from '@tt/core';
import { has, model } from '@tt/decorators';

type DateOptions = Parameters<typeof DateFrom>[0];

/** How a file writes its numbers and dates. Whatever is left out is not guessed. */
export interface Notation extends DateOptions {
  readonly locale?: string;
  /** A point may stand between thousands, so that without a locale 1.500 has two meanings. */
  readonly pointsMayGroup?: boolean;
}

function refuseAmbiguousPoint(cell: unknown): unknown {
  if (/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(`${cell}`))
    throw new Error('has a point that may mark thousands: give --locale');
  return cell;
}

/** The model of one row, for files in a notation. */
export function shipmentModel({ locale, pointsMayGroup, ...dates }: Notation): Class<object> {
  const local = (type: Type<number>): Type<number> => {
    if (locale !== undefined) return NumFrom({ locale }, type);
    return pointsMayGroup ? type.preprocess(refuseAmbiguousPoint) : type;
  };

  @model({ coerce: true, frozen: true })
  class Shipment {
    @has(NonEmptyStr) readonly sku!: string;
    @has(NonEmptyStr) readonly product!: string;
    @has(local(PositiveInt)) readonly quantity!: number;
    @has(local(MultipleOf(0.01).and(PositiveNum))) readonly unitPrice!: number;
    @has(DateFrom(dates)) readonly shipped!: Date;
    @has(Bool) readonly paid: boolean = false;
    @has(Optional(PublicEmail)) readonly contact?: string;
  }
  return Shipment;
}
