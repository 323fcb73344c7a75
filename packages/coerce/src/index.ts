export { Coerce } from './catalogue/library.js';
export { Count } from './catalogue/count.js';
export { Html, type HtmlType } from './catalogue/html.js';
export { Json, type JsonType } from './catalogue/json.js';
export { StrSR, type StrSRType } from './catalogue/replacing.js';
export {
  ArrayToHash,
  type ArrayToHashType,
  HashToArray,
  type HashToArrayType,
} from './catalogue/reshaping.js';
export { StrToArray, type StrToArrayType, StrToHash, type StrToHashType } from './catalogue/splitting.js';
export { Uri, type UriInput, type UriType } from './catalogue/uri.js';
export { DateFrom } from './catalogue/date-from.js';
export { NumFrom } from './catalogue/num-from.js';
