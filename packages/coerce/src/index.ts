export { Coerce } from './library.js';
export { Count } from './types/count.js';
export { Html, type HtmlType } from './types/html.js';
export { Json, type JsonType } from './types/json.js';
export { StrSR, type StrSRType } from './types/replacing.js';
export { ArrayToHash, type ArrayToHashType, HashToArray, type HashToArrayType } from './types/reshaping.js';
export { StrToArray, type StrToArrayType, StrToHash, type StrToHashType } from './types/splitting.js';
export { Uri, type UriInput, type UriType } from './types/uri.js';
