// What the `tt` command needs. It is unsupported, and may change in any release.
export { migrate, type Request } from './command/migrate.js';
