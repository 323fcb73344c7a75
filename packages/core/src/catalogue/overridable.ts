// The types whose names give way to a user's own, in libraries, registries and the type language. A program may have
// had such a name before the catalogue did, so every new type is exported here and not from index.ts.
export { FileRef } from './file.js';
export { LocalDateTime, LocalTime, PublicEmail, WebUrl } from './formats/web.js';
export { MultipleOf } from './multiple-of.js';
