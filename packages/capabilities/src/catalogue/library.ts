import { type Library, library } from '@tt/core';
import { Async } from './async.js';
import * as catalogue from './synchronous.js';

function capabilities(): unknown {
  return library('Capabilities', { ...catalogue, Async }).makeImmutable();
}

/**
 * The library of all the capabilities, and of `Async`.
 *
 * @example
 * new Registry().addTypes(Capabilities).lookup('Countable').check({ count: () => 0 }); // => true
 */
export const Capabilities = capabilities() as Library<typeof catalogue & { readonly Async: typeof Async }>;
