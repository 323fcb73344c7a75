// The types whose names are reserved in the default registry. A new type goes in overridable.ts.
export { Maybe, Nullable, Optional } from './absence.js';
export { ArrayRef } from './array.js';
export {
  Any,
  BigInteger,
  Bool,
  Defined,
  Int,
  LaxNum,
  Never,
  Null,
  Num,
  Str,
  Sym,
  Undef,
  Value,
} from './basic.js';
export { Bitfield } from './bitfield.js';
export { Enum, Literal } from './choices.js';
export { MapRef, SetRef } from './collections.js';
export { CycleTuple } from './cycle-tuple.js';
export { Dict } from './dict/index.js';
export {
  Email,
  Hostname,
  HttpUrl,
  IpV4,
  IpV6,
  IsoDate,
  IsoDateTime,
  IsoDuration,
  IsoTime,
  UriStr,
  Uuid,
} from './formats/index.js';
export { HashMap, HashRef } from './hash.js';
export {
  IntRange,
  NegativeInt,
  NegativeNum,
  NegativeOrZeroInt,
  NegativeOrZeroNum,
  NumRange,
  PositiveInt,
  PositiveNum,
  PositiveOrZeroInt,
  PositiveOrZeroNum,
  SingleDigit,
} from './numbers.js';
export { HasMethods, InstanceOf } from './objects.js';
export { DelimitedStr, StrMatch } from './patterns.js';
export { ArrayLike, Bytes, ClassRef, CodeRef, DateRef, Obj, Ref, RegexpRef } from './references.js';
export { Slurpy } from './slurpy.js';
export {
  LowerCaseSimpleStr,
  LowerCaseStr,
  NonEmptySimpleStr,
  NonEmptyStr,
  NumericCode,
  Password,
  SimpleStr,
  StrLength,
  StrongPassword,
  TrimmedStr,
  UpperCaseSimpleStr,
  UpperCaseStr,
} from './strings.js';
export { Tuple } from './tuple.js';
