/** The sort of value that a check admits. */
export type Domain = 'string' | 'number' | 'boolean' | 'date' | 'array' | 'object';

/** What one of class-validator's decorators demands, in tt's terms. Each text is source code. */
export interface Check {
  readonly domain?: Domain;
  /** A type that says it. Without one, `test` or `limits` does, or the domain is all that is demanded. */
  readonly type?: string;
  /** A function for `where`, which sees only values of the domain. */
  readonly test?: string;
  /** The wording for a failed `test`. */
  readonly wording?: string;
  /** Inclusive limits on a length, a number or a number of items. */
  readonly limits?: { readonly min?: string; readonly max?: string };
  /** The checks that are merged with others. */
  readonly role?: 'integer' | 'defined' | 'not empty';
  /** Whether `undefined` and `null` pass. They do not, unless this says so. */
  readonly absence?: 'passes' | 'undefined passes' | 'unknown';
  /** The user's own wording. */
  readonly message?: string;
  /** Whether it applies to each item of a list. */
  readonly each?: boolean;
}
