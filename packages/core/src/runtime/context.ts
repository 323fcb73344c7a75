// What one call of a parser carries beside its input. It lives in the call's run, so two calls can never share it.
import type { Issue } from './issue.js';

/**
 * What `parserFor` hands to each `verify` test. It is empty until you add to it, with an `interface Context` of your own
 * inside a `declare module` for this package.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Context {}

/** Gives an issue's new message, or `undefined` to keep the one that it has. */
export type Messages = (issue: Issue) => string | undefined;

export interface RunOptions {
  /** What `verify` tests get as `context`. */
  readonly context?: Context | undefined;
  /** Rewords or translates each issue, in place of the `messages` given to `configure`. */
  readonly messages?: Messages | undefined;
}
