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

function checkMethod(spec: unknown, method: Callable, site: Decorated): Callable {
  const { context, isStatic } = site;
  const key = site.name!;
  let owner = classOf(site.target);
  const describe = (): SignatureDescription => {
    const subject = subjectOf(owner, key);
    const async = isAsyncFunction(method);
    const registryOwner = (): object | undefined => owner && (recordOf(owner)?.Class ?? owner);
    return describeSignature(spec, { subject, owner: `@signatureFor on ${subject}`, async, registryOwner });
  };
  let description: SignatureDescription | undefined;
  /** Describes it again once the class is known, so that every later error names it. */
  const meet = (found: object | undefined): SignatureDescription => {
    if (!owner && found) [owner, description] = [found, undefined];
    return (description ??= describe());
  };

  // A static initialiser runs as the class is defined, and has the class. Nothing does for other methods.
  if (!context || !isStatic) meet(undefined);
  context?.addInitializer(function (this: unknown) {
    if (!owner) meet(declaringClass(this, context.metadata) ?? classOf(this));
  });
  rememberMethod(context?.metadata ?? owner ?? method, (found) => ({
    key,
    isStatic,
    description: meet(found),
  }));
  return wrapFunction(method, (self) =>
    linkSignature(currentLinker(), meet(context && declaringClass(self, context.metadata))),
  );
}

function checkConstructor(spec: unknown, target: Class, context: ClassDecoratorContext | undefined): Class {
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
 */
export function signatureFor<const S extends SignatureSpec>(spec: S): SignatureDecorator<S>;
export function signatureFor(spec: unknown, ...surplus: unknown[]): unknown {
  if (surplus.length > 0) {
    // Without brackets, these are the arguments of a decorator.
    const isBare = isStandard(surplus[0]) || (typeof surplus[0] === 'string' && typeof spec !== 'string');
    const site = isBare ? decoratedOf([spec, ...surplus]) : undefined;
    const where = site ? ` on ${subjectOf(classOf(site.target), site.name)}` : '';
    throw new DefinitionError(
      `@signatureFor${where} takes one list or one object of options: write @signatureFor([…])`,
    );
  }
  return (...decorated: unknown[]) => {
    const site = decoratedOf(decorated);
    const [target, , descriptor] = decorated as [unknown, unknown, PropertyDescriptor];
    if (site.kind === 'class') return checkConstructor(spec, target as Class, site.context as never);
    if (site.kind !== 'method') {
      const fix = site.kind === 'field' ? 'use signature(spec, fn) for its value' : 'use @has for a property';
      throw new DefinitionError(
        `@signatureFor goes on a method or a class, not on the ${site.kind} ` +
          `${subjectOf(classOf(site.target), site.name ?? 'constructor')}: ${site.kind === 'parameter' ? 'move it to the method' : fix}`,
      );
    }
    if (site.context) return checkMethod(spec, target as Callable, site);
    return { ...descriptor, value: checkMethod(spec, descriptor.value, site) };
  };
}
