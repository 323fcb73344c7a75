import { DefinitionError } from '../errors.js';
import { isPlainObject } from '../objects.js';
import { describeValue, quote } from '../text.js';

/** The options of `encode`. */
export interface EncodeOptions {
  /** Writes hidden attributes too, and refuses a value that `decode` would not give back as it is. */
  readonly hidden?: boolean;
}

type Entry = (value: unknown) => unknown;

function wantsHidden(options: unknown): boolean {
  const refuse = (mistake: string): never => {
    throw new DefinitionError(`encode ${mistake}`);
  };
  if (!isPlainObject(options)) return refuse(`needs an object of options, got ${describeValue(options)}`);
  const { hidden = false } = options;
  for (const key in options)
    if (key !== 'hidden') refuse(`has no option ${quote(key)}; the option is hidden`);
  return typeof hidden === 'boolean'
    ? hidden
    : refuse(`needs true or false for hidden, got ${describeValue(hidden)}`);
}

/** Makes `encode` for one type. Each of its two forms is linked when it is first needed. */
export function makeEncode(
  linkShown: () => Entry,
  linkWhole: () => Entry,
): (value: unknown, options?: EncodeOptions) => unknown {
  let shown: Entry | undefined;
  let whole: Entry | undefined;
  return (value, options) =>
    options !== undefined && wantsHidden(options)
      ? (whole ??= linkWhole())(value)
      : (shown ??= linkShown())(value);
}

/** Makes the function that stands in for an encoder or a decoder which a type cannot have. */
export function makeRefusal(message: string): () => never {
  return () => {
    throw new DefinitionError(message);
  };
}
