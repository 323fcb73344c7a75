import { DefinitionError } from '@tt/core';
import { type Class, currentLinker, isReference } from '@tt/core/internal';
import { isStandard, type Decorated, decoratedOf } from '../notes/dialect.js';
import { activateClass } from '../api/activate.js';
import { recordOf } from '../runtime/model-plan.js';
import { ownMetadata, remember, rememberMethod } from './declared.js';
import { describeSignature } from './describe-signature.js';
import type { SignatureDescription } from './signature-description.js';
import { linkSignature } from './link.js';
import { listChecker } from './runtime/calls.js';
import type { Callable } from './runtime/signature-plan.js';
import { isAsyncFunction, wrapFunction } from './runtime/wrap.js';
import type { SignatureDecorator, SignatureSpec } from './typings.js';

function classOf(self: unknown): object | undefined {
  return typeof self === 'function' ? self : isReference(self) ? self.constructor : undefined;
}

/** Among the classes of `self`, the one whose decorators shared this metadata. */
function declaringClass(self: unknown, metadata: unknown): object | undefined {
  let each = classOf(self);
  while (each && ownMetadata(each) !== metadata) each = Object.getPrototypeOf(each) ?? undefined;
  return each;
}

function subjectOf(owner: object | undefined, key: Decorated['name']): string {
  const member = typeof key === 'symbol' ? `[${key.description}]` : `.${key}`;
  return (((owner as Class | undefined)?.name ?? '') + member).replace(/^\./, '');
}

function wrapMethod(spec: unknown, method: Callable, decorated: Decorated): Callable {
  const { context, isStatic } = decorated;
  const key = decorated.name!;
  let owner = classOf(decorated.target);
  const describe = (): SignatureDescription => {
    const subject = subjectOf(owner, key);
    const async = isAsyncFunction(method);
    const registryOwner = (): object | undefined => owner && (recordOf(owner)?.Class ?? owner);
    return describeSignature(spec, { subject, owner: `@signatureFor on ${subject}`, async, registryOwner });
  };
  let description: SignatureDescription | undefined;
  /** Gives the description. It is made again once the class is known, so that every later error names the class. */
  const describeIn = (found: object | undefined): SignatureDescription => {
    if (!owner && found) [owner, description] = [found, undefined];
    return (description ??= describe());
  };

  // A static method is described by the initialiser below, which runs as the class is defined and knows the class.
  // An instance method has no such moment, so it is described at once.
  if (!context || !isStatic) describeIn(undefined);
  context?.addInitializer(function (this: unknown) {
    if (!owner) describeIn(declaringClass(this, context.metadata) ?? classOf(this));
  });
  rememberMethod(context?.metadata ?? owner ?? method, (found) => ({
    key,
    isStatic,
    description: describeIn(found),
  }));
  return wrapFunction(method, (self) =>
    linkSignature(currentLinker(), describeIn(context && declaringClass(self, context.metadata))),
  );
}

function wrapConstructor(spec: unknown, target: Class, context: ClassDecoratorContext | undefined): Class {
  const subject = `new ${context?.name ?? target.name}`;
  const owner = `@signatureFor on ${context?.name ?? target.name}`;
  // A name is looked up at first use if the class is not yet there to have a registry.
  const made: { class?: Class } = {};
  const description = describeSignature(spec, { subject, owner, registryOwner: () => made.class ?? target });
  if (description.returns)
    throw new DefinitionError(`${owner} cannot check a constructor's result: remove returns`);
  made.class = activateClass(target, context, (link) =>
    link.call(listChecker, linkSignature(link, description)),
  );
  return remember(made.class, description);
}

/**
 * Checks and coerces the arguments of a method and what it returns. On a class, it checks the constructor's
 * arguments and activates the class's `@has` fields.
 *
 * @example
 * class Till {
 *   ;@signatureFor([PositiveInt, PositiveInt])
 *   total(price: number, count: number) { return price * count; }
 * }
 * new Till().total(250, 2); // => 500
 * new Till().total(250, 0); // ValidationError: Till.total(argument 2): expected PositiveInt, got 0
 */
export function signatureFor<const S extends SignatureSpec>(spec: S): SignatureDecorator<S>;
export function signatureFor(spec: unknown, ...surplus: unknown[]): unknown {
  if (surplus.length > 0) {
    // Without brackets, these are the arguments of a decorator.
    const isBare = isStandard(surplus[0]) || (typeof surplus[0] === 'string' && typeof spec !== 'string');
    const decorated = isBare ? decoratedOf([spec, ...surplus]) : undefined;
    const where = decorated ? ` on ${subjectOf(classOf(decorated.target), decorated.name)}` : '';
    throw new DefinitionError(
      `@signatureFor${where} takes one list or one object of options: write @signatureFor([…])`,
    );
  }
  return (...args: unknown[]) => {
    const decorated = decoratedOf(args);
    const [target, , descriptor] = args as [unknown, unknown, PropertyDescriptor];
    if (decorated.kind === 'class') return wrapConstructor(spec, target as Class, decorated.context as never);
    if (decorated.kind !== 'method') {
      const fix =
        decorated.kind === 'field' ? 'use signature(spec, fn) for its value' : 'use @has for a property';
      throw new DefinitionError(
        `@signatureFor goes on a method or a class, not on the ${decorated.kind} ` +
          `${subjectOf(classOf(decorated.target), decorated.name ?? 'constructor')}: ${decorated.kind === 'parameter' ? 'move it to the method' : fix}`,
      );
    }
    if (decorated.context) return wrapMethod(spec, target as Callable, decorated);
    return { ...descriptor, value: wrapMethod(spec, descriptor.value, decorated) };
  };
}
