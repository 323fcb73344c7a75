// The shapes of Standard Schema v1 and Standard JSON Schema v1, as far as this package reads and offers them.
import type { Issue } from '../runtime/issue.js';

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type ForeignResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly ForeignIssue[] };

type Converter = Record<
  'input' | 'output',
  (options: { readonly target: string }) => Record<string, unknown>
>;

/** A schema of zod, valibot, arktype or any other library that speaks Standard Schema. */
export interface ForeignSchema {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => ForeignResult | PromiseLike<ForeignResult>;
    readonly jsonSchema?: Readonly<Converter>;
  };
}

/** Any object that can judge a value. */
export interface CheckObject {
  check(value: unknown): boolean;
  getMessage?(value: unknown): string | undefined;
}

type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/**
 * `In` itself, written so that TypeScript compares it both ways. `Int` takes more input than `Type<number>` says
 * and less than `Type<unknown>` says, and has to be assignable to both.
 */
export type EitherWay<In> = [In] extends [infer Same] ? Same : never;

/** What a type has under `~standard`. */
export interface StandardProps<out Out, In> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => StandardResult<Out> | Promise<StandardResult<Out>>;
  readonly jsonSchema: Readonly<Converter>;
  readonly types?: { readonly input: EitherWay<In>; readonly output: Out } | undefined;
}
