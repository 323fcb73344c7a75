// Fields whose own type says more than the type that checks them can.
import { ArrayRef, Dict, HasMethods, InstanceOf, Int, MapRef, Maybe, Optional, SetRef } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

const Logger = HasMethods('log');

@model
export class Horse extends Model<Horse> {
  @has('ArrayRef[InstanceOf["Horse"]]') foals!: Horse[];
  @has('InstanceOf["Horse"]') sire!: Horse;
  @has('Optional[InstanceOf[Horse]]') dam?: Horse;
  @has('MapRef[Str, SetRef[InstanceOf[Horse]]]') herds!: Map<string, Set<Horse>>;
  @has('Dict[best=>InstanceOf[Horse]]') friends!: { best: Horse };
  @has('HasMethods[log]') written!: Console;

  @has(InstanceOf(() => Horse)) rival!: Horse;
  @has(Optional(InstanceOf(() => Horse))) twin?: Horse;
  @has(ArrayRef(InstanceOf(() => Horse, Date))) marks!: (Horse | Date)[];

  @has(Logger) logger!: Console;
  @has(Logger) accessor output!: Console;
  @has(Maybe(Logger)) spare?: Console | null;
  @has(ArrayRef(Logger)) loggers!: Console[];
  @has(SetRef(Logger)) listeners!: Set<Console>;
  @has(MapRef(Int, Logger)) byLevel!: Map<number, Console>;
  @has(Dict({ errors: Logger, level: Int })) logging!: { errors: Console; level: number };
}

@model
export class Misfits extends Model<Misfits> {
  // @ts-expect-error a list is not a horse
  @has('ArrayRef[InstanceOf["Horse"]]') foal!: Horse;
  // @ts-expect-error the field has no room for `undefined`
  @has('Optional[InstanceOf[Horse]]') dam!: Horse;
  // @ts-expect-error a horse is not a date
  @has(InstanceOf(() => Horse)) rival!: Date;
  // @ts-expect-error a date cannot log
  @has(Logger) logger!: Date;
  // @ts-expect-error nor can text
  @has(ArrayRef(Logger)) loggers!: string[];
  // @ts-expect-error the field has no room for `null`
  @has(Maybe(Logger)) spare!: Console;
  // @ts-expect-error the other keys must still fit
  @has(Dict({ errors: Logger, level: Int })) logging!: { errors: Console; level: 1 | 2 };
  // @ts-expect-error an empty object is not a horse
  @has(Dict({})) empty!: Horse;
}
