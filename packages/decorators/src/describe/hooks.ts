import { DefinitionError } from '@tt/core';
import { tagOf } from '@tt/core/internal';
import type { Constructor } from '../runtime/model-plan.js';

function methodOf(holder: object, key: string): unknown {
  const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
  return typeof value === 'function' ? value : undefined;
}

/** Refuses a `BUILD` or `BUILDARGS` of the class that would never be called, or never be waited for. */
export function needSoundHooks(owner: Constructor, name: string): void {
  const isAsync = (holder: object, key: string): boolean => tagOf(methodOf(holder, key)) === 'AsyncFunction';
  const mistake = methodOf(owner, 'BUILD')
    ? 'BUILD is static, so it would never be called: remove static'
    : methodOf(owner.prototype, 'BUILDARGS')
      ? 'BUILDARGS would never be called: make it static'
      : isAsync(owner.prototype, 'BUILD')
        ? 'BUILD is async, but nothing waits for it: remove async, and check with @rule({ async: true })'
        : isAsync(owner, 'BUILDARGS') && 'BUILDARGS is async, but nothing waits for it: remove async';
  if (mistake) throw new DefinitionError(`${name}.${mistake}`);
}
