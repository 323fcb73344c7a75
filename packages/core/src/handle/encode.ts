import { needAtMost } from '../engine/declaring.js';
import { toDef } from '../base-kinds/to-def.js';
import { linkCoderEntry, linkEncode } from '../encoding/entry-points.js';
import type { Entry } from '../engine/entry-points.js';
import { currentLinker } from '../engine/linker.js';
import type { EncodeOptions } from '../runtime/encoding/entries.js';
import type { Encodable, Encoded } from './encoded-typings.js';
import type { Infer, TypeLike } from './typings.js';

// These are by what the caller gave, since a class that is no model, or a foreign schema, gets a new `Def` each time.
const encoders = new WeakMap<object, ReturnType<typeof linkEncode>>();
const decoders = new WeakMap<object, Entry>();

function remember<F>(table: WeakMap<object, F>, type: object, linked: F): F {
  table.set(type, linked);
  return linked;
}

/**
 * A value as data that is ready for `JSON.stringify`, in the form that its declared type gives it. Throws
 * `ValidationError` for a value that is not valid, and `DefinitionError` for a type that JSON cannot hold.
 *
 * @example
 * encode(SetRef(DateRef), new Set([new Date(0)])); // => ['1970-01-01T00:00:00.000Z']
 */
export function encode<T extends TypeLike>(
  type: T,
  value: NoInfer<Encodable<Infer<T>>>,
  options?: EncodeOptions,
): Encoded<T>;
export function encode(type: object, value: unknown, options?: EncodeOptions): unknown {
  needAtMost(3, 'encode', arguments);
  const linked =
    encoders.get(type) ?? remember(encoders, type, linkEncode(currentLinker(), toDef(type, 'encode')));
  return linked(value, options);
}

/**
 * The value that `encode` gave this data for; throws `ValidationError`. It sets attributes that input cannot set, so
 * it is for data that the program stored. Use `parse` for requests.
 *
 * @example
 * decode(SetRef(DateRef), ['1970-01-01T00:00:00.000Z']); // => new Set([new Date(0)])
 */
export function decode<T extends TypeLike>(type: T, data: unknown): Infer<T>;
export function decode(type: object, data: unknown): unknown {
  needAtMost(2, 'decode', arguments);
  const linked =
    decoders.get(type) ??
    remember(decoders, type, linkCoderEntry(currentLinker(), toDef(type, 'decode'), { encodes: false }));
  return linked(data);
}
