import type * as catalogue from '../catalogue/index.js';
import type * as overridable from '../catalogue/overridable.js';
import type { Library } from './library-typings.js';
import { library } from './library.js';
import { CATALOGUE } from './scopes.js';

function standard(): unknown {
  return library('Standard', Object.fromEntries(CATALOGUE) as never).makeImmutable();
}

/**
 * The library of the whole catalogue.
 *
 * @example
 * const { isInt, toInt } = Standard.exports;
 * isInt('42'); // => false
 * toInt('42'); // => 42
 */
export const Standard = standard() as Library<typeof catalogue & typeof overridable>;
