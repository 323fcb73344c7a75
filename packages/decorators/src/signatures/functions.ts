// Signatures without a decorator.
import { cached, currentLinker, interpreter, type Linker, need, needAtMost } from '@tt/core/internal';
import { remember } from './declared.js';
import { describeSignature } from './describe-signature.js';
import type { SignatureDescription } from './signature-description.js';
import { linkSignature } from './link.js';
import { listChecker, listed, listOf } from './runtime/calls.js';
import { isAsyncFunction, wrapFunction } from './runtime/wrap.js';
import type {
  ArgumentsOf,
  BodyResult,
  CallResult,
  NamedOf,
  ParameterSpec,
  PositionalOf,
  SignatureSpec,
} from './typings.js';

/**
 * Wraps a function in a signature's checks. It is typed `never` so that each caller can state the type from its
 * spec.
 */
function wrapWithSignature(target: (...args: never[]) => unknown, description: SignatureDescription): never {
  const wrapper = wrapFunction(target, () => linkSignature(currentLinker(), description));
  return remember(wrapper, description) as never;
}

/**
 * A function that checks and coerces its arguments, calls `body` with them, and checks the result.
 *
 * @example
 * const repeat = signature([Str, PositiveInt], (text, times) => text.repeat(times));
 * repeat('ab', 2); // => 'abab'
 * repeat('ab', 0); // ValidationError: function(argument 2): expected PositiveInt, got 0
 */
export function signature<const S extends SignatureSpec, R extends BodyResult<S>, This = unknown>(
  spec: S,
  body: (this: This, ...args: ArgumentsOf<S, 'out'>) => R,
): (this: This, ...args: ArgumentsOf<S, 'in'>) => CallResult<S, R> {
  needAtMost(2, 'signature', arguments);
  need(typeof body === 'function', 'signature', 'a function as its second argument', body);
  const subject = body.name || 'function';
  const owner = body.name ? `The signature of ${body.name}` : 'signature';
  return wrapWithSignature(
    body as never,
    describeSignature(spec, { subject, owner, async: isAsyncFunction(body) }),
  );
}

/**
 * A function that checks and coerces its arguments, and returns them as a list.
 *
 * @example
 * const checkArguments = compile(Str, { isa: Int, default: 1 });
 * checkArguments('tea'); // => ['tea', 1]
 */
export function compile<const Ps extends readonly ParameterSpec[]>(
  ...parameters: Ps
): (...args: unknown[]) => PositionalOf<Ps, 'out'> {
  return wrapWithSignature(listOf, describeSignature(parameters, { subject: '', owner: 'compile' }));
}

type ListChecker = ReturnType<typeof listChecker>;

/**
 * Makes the function that finds the checker for some parameters. Parameters written at the call are a new object
 * each time, and generating code for one use would cost more than it saves. So code is generated only for those
 * that come a second time.
 */
function makeCheckerLookup(
  owner: string,
  option: 'named' | 'positional',
): (parameters: object) => ListChecker {
  const link = (linker: Linker, parameters: object): ListChecker =>
    listChecker(linkSignature(linker, describeSignature({ [option]: parameters }, { subject: '', owner })));
  const kept = cached((parameters: object) => link(currentLinker(), parameters));
  const seen = new WeakSet<object>();
  return (parameters) => {
    if (seen.has(parameters)) return kept(parameters);
    const check = link(interpreter, parameters);
    seen.add(parameters);
    return check;
  };
}

const namedChecker = makeCheckerLookup('args', 'named');
const positionalChecker = makeCheckerLookup('argsPos', 'positional');

/**
 * Checks and coerces an object of named arguments, and returns them in a new object.
 *
 * @example
 * args({ host: 'example.com' }, { host: Str, port: { isa: Int, default: 80 } }).port; // => 80
 */
export function args<const N extends Readonly<Record<string, ParameterSpec>>>(
  input: unknown,
  parameters: N,
): NamedOf<N, 'out'> {
  needAtMost(2, 'args', arguments);
  return namedChecker(parameters)([input])[0] as NamedOf<N, 'out'>;
}

/**
 * Checks and coerces a list of arguments, such as a rest parameter or `arguments`, and returns a new list.
 *
 * @example
 * argsPos(['tea'], [Str, { isa: Int, default: 1 }]); // => ['tea', 1]
 */
export function argsPos<const Ps extends readonly ParameterSpec[]>(
  list: readonly unknown[] | IArguments,
  parameters: Ps,
): PositionalOf<Ps, 'out'> {
  needAtMost(2, 'argsPos', arguments);
  const given = listed(list);
  return positionalChecker(parameters)(given) as PositionalOf<Ps, 'out'>;
}
