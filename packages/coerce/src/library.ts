import { library } from '@tt/core';
import { Count } from './types/count.js';
import { Html } from './types/html.js';
import { Json } from './types/json.js';
import { StrSR } from './types/replacing.js';
import { ArrayToHash, HashToArray } from './types/reshaping.js';
import { StrToArray, StrToHash } from './types/splitting.js';
import { Uri } from './types/uri.js';

/** The library of all the converting types. */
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
