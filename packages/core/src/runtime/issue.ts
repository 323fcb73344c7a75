/** One thing that is wrong with a value. It is plain JSON. */
export interface Issue {
  /** The keys and indexes that lead to the value; empty for the value itself. */
  path: (string | number)[];
  /** `type`, `missing`, `unknown_key`, `too_small` and so on, or the code given to `where`. */
  code: string;
  /** The name of the type. */
  expected: string;
  /** A short, escaped description of the value. */
  received: string;
  /** What to tell the person who supplied the value. */
  message: string;
  /** The figures behind the message, for translating it. */
  params?: Record<string, unknown>;
}

/** The text of an issue, or a function that makes it from the refused value. */
export type Message = string | ((value: unknown) => string);

/** The part of a fault that a kind or a constraint declares. The linker adds what it knows of the whole type. */
export interface BaseFault {
  readonly code: string;
  readonly message: Message;
  readonly params?: Readonly<Record<string, unknown>>;
  /** The message says more than "expected X, got Y" would, so an error's line shows it instead. */
  readonly worded?: boolean;
  /** A top-level export that gives what a refused value was probably meant to be. */
  readonly suggest?: (value: unknown, choices: unknown) => string | undefined;
  /** What `suggest` chooses from, if that is not `params.values`. */
  readonly choices?: readonly string[];
}

/** The template of an issue: all that is known of it before there is a value. */
export interface Fault extends BaseFault {
  readonly expected: string;
  /** The value must not be shown. */
  readonly secret?: boolean;
  /** Stands in for a description of the value, where the value is not at hand. */
  readonly received?: string;
  /** Stands in for `params`, where working them out should wait for the issue. */
  readonly lateParams?: () => Record<string, unknown>;
}

/** The key under which an error that a conversion throws may hold the `params` of its issue. */
export const FAULT_PARAMS: unique symbol = Symbol.for('tt.params');

/**
 * The message that an issue had before the `messages` of `configure` replaced it. A conversion may throw the issues of
 * a parse of its own, and the parse that takes them in may have another language.
 */
export const firstMessages: WeakMap<Issue, string> = new WeakMap();

/** Another fault of the same type: it keeps the type's name and secrecy, and takes the rest from `base`. */
export function otherFault(fault: Fault, base: BaseFault): Fault {
  return { expected: fault.expected, secret: fault.secret, ...base };
}

/** The true cause of a refusal, for a value that the type's usual message would mislead about. */
export interface Hint {
  readonly message: string;
  readonly params: {
    /** Tells this message from the others that have the same code. */
    readonly reason: string;
    /** The type that would read the value. It is for the programmer, so an error's line has it and the message does not. */
    readonly readBy?: string;
    readonly [name: string]: unknown;
  };
}

export function hint(reason: string, message: string, readBy?: string): Hint {
  return { message, params: readBy ? { reason, readBy } : { reason } };
}

/** The fault with the hint's message, and with its `params` added. */
export function withHint(fault: Fault, { message, params }: Hint): Fault {
  return { ...fault, message, params: { ...fault.params, ...params }, worded: true };
}

/** An issue as a `verify` test reports it. */
export interface Report {
  /** The key, or the keys and indexes, that lead from the tested value to the faulty one. */
  readonly path?: string | number | readonly (string | number)[];
  /** What to tell the person who supplied the value. */
  readonly message?: string;
  /** The issue's code, in place of `custom`. */
  readonly code?: string;
  /** The figures behind the message, for translating it. They should be plain JSON. */
  readonly params?: Readonly<Record<string, unknown>>;
}

/** A report that has been checked, and copied in case the test goes on to change it. */
export interface CheckedReport extends Report {
  readonly path: readonly (string | number)[];
}
