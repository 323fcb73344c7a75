// Finds the descriptions behind classes and checked functions, for `tt compile`.
import { processWide } from '@tt/core/internal';
import { recordOf } from '../runtime/model-plan.js';
import type { SignatureDescription } from './signature-description.js';

/** A method's signature. */
export interface MethodSignature {
  /** A private method's name starts with `#`. */
  readonly key: string | symbol;
  readonly isStatic: boolean;
  readonly description: SignatureDescription;
}

/** A standard decorator is not told its class, so the description waits for that. */
type DeclaredMethod = (owner: object) => MethodSignature;

const functions: WeakMap<object, SignatureDescription> = processWide('signatures', () => new WeakMap());
const methods: WeakMap<object, DeclaredMethod[]> = processWide('methodSignatures', () => new WeakMap());

export function remember<F extends object>(checked: F, description: SignatureDescription): F {
  functions.set(checked, description);
  return checked;
}

/** `holder` is the class, or in the standard dialect its metadata. */
export function rememberMethod(holder: object, method: DeclaredMethod): void {
  methods.set(holder, [...(methods.get(holder) ?? []), method]);
}

/** The object that the standard decorators of this very class shared. */
export function ownMetadata(target: object): object | undefined {
  return Object.getOwnPropertyDescriptor(target, Symbol.metadata)?.value ?? undefined;
}

/** The description of what `signature` or `compile` gave, or of a class's constructor. */
export function signatureOf(checked: object): SignatureDescription | undefined {
  return functions.get(checked);
}

/** The signatures of the methods that a class itself declares, in the order in which they were applied. */
export function methodSignaturesOf(target: object): MethodSignature[] {
  const holders = [recordOf(target)?.Raw ?? target, ownMetadata(target) ?? target];
  const declared = holders.map((holder) => methods.get(holder)).find(Boolean) ?? [];
  return declared.map((method) => method(target));
}
