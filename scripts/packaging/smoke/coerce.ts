import { Html, StrToArray, Uri } from '@tt/coerce';
import { expectSame } from './expect.js';

// Its declaration has to name a type of core, which this program does not import.
export const Tags = StrToArray.by(',');

expectSame(Tags.parse('a,b'), ['a', 'b']);
expectSame(Html.by('decode_entity').parse('caf&eacute;'), 'café');
expectSame(Uri.parse('example.org').href, 'https://example.org/');

// @ts-expect-error The items are strings.
export const numbers: number[] = Tags.parse('1,2');
