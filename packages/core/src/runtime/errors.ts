import type { Issue } from './issue.js';
import { fitLines } from './refusal-size.js';
import { formatPath, printable, shorten } from './text.js';

const VALIDATION: unique symbol = Symbol.for('tt.ValidationError');
const DEFINITION: unique symbol = Symbol.for('tt.DefinitionError');

/** `instanceof` that also knows the errors of another copy of this package. Subclasses keep the usual test. */
function isInstance(target: { prototype: object }, brand: symbol, value: unknown): boolean {
  if (Object.hasOwn(target.prototype, brand)) return brand in Object(value);
  return Object.prototype.isPrototypeOf.call(target.prototype, value as object);
}

/** What starts each line of an error: a name for the path to follow, or a function that writes both. */
export type Subject = string | ((path: Issue['path']) => string);

/** An error's message: a line for each issue, which starts with where it is. */
export function issueLines(issues: readonly Issue[], subject: Subject, texts?: readonly string[]): string {
  const lines = issues.map((issue, index) => {
    const where =
      typeof subject === 'string' ? formatPath(shorten(subject, 200), issue.path) : subject(issue.path);
    return (
      (where === '' ? '' : `${shorten(where, 2000)}: `) + printable(texts?.[index] ?? issue.message, 1000)
    );
  });
  return fitLines(lines).join('\n');
}

/**
 * Thrown when a value is refused.
 *
 * @example
 * try {
 *   Dict({ age: Int }).parse({});
 * } catch (error) {
 *   if (!(error instanceof ValidationError)) throw error;
 *   error.issues.map(({ path, code }) => [path, code]); // => [[['age'], 'missing']]
 * }
 */
export class ValidationError extends TypeError {
  /** Everything that is wrong, in declared order. */
  readonly issues: Issue[];

  constructor(issues: Issue[], message: string = issueLines(issues, '')) {
    super(message);
    this.issues = issues;
  }

  /**
   * The messages by dotted path, for showing beside a form's fields. The value's own are under `''`.
   *
   * @example
   * const issues = Dict({ age: Int }).validate({});
   * new ValidationError(issues).flatten(); // => { age: ['is required'] }
   */
  flatten(): Record<string, string[]> {
    const byPath = new Map<string, string[]>();
    for (const { path, message } of this.issues) {
      const key = path.join('.');
      byPath.set(key, [...(byPath.get(key) ?? []), message]);
    }
    return Object.fromEntries(byPath);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, VALIDATION, value);
  }

  // This is a field because React Native's Babel preset refuses a static block.
  private static readonly '~branded' = Object.assign(this.prototype, {
    name: 'ValidationError',
    [VALIDATION]: true,
  });
}

/**
 * Thrown for a mistake in a declaration, as opposed to one in the data.
 *
 * @example
 * IntRange(5, 1); // DefinitionError: IntRange
 */
export class DefinitionError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(this, DEFINITION, value);
  }

  private static readonly '~branded' = Object.assign(this.prototype, {
    name: 'DefinitionError',
    [DEFINITION]: true,
  });
}
