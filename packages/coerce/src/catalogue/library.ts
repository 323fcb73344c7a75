import { library } from '@tt/core';
import { Count } from './count.js';
import { Html } from './html.js';
import { Json } from './json.js';
import { StrSR } from './replacing.js';
import { ArrayToHash, HashToArray } from './reshaping.js';
import { StrToArray, StrToHash } from './splitting.js';
import { Uri } from './uri.js';

/**
 * The library of all the converting types.
 *
 * @example
 * new Registry().addTypes(Coerce).lookup('StrToArray').parse('a b'); // => ['a', 'b']
 */
export const Coerce = library('Coerce', {
  StrToArray,
  StrToHash,
  StrSR,
  ArrayToHash,
  HashToArray,
  Html,
  Uri,
  Count,
  Json,
}).makeImmutable();
