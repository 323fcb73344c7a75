import { isPlainObject, isReference, need } from '@tt/core/internal';
import { type AddedMethod, addClearer, addDelegate, addPredicate } from '../runtime/methods.js';
import type { HasOptions } from '../typings/options.js';
import { isRole, methodsOfRole } from './roles.js';

type Delegation = [name: string, target: string, ...bound: unknown[]];

export function delegations(handles: unknown, where: string): Delegation[] {
  const list = isRole(handles)
    ? methodsOfRole(handles)
    : isReference(handles) && Array.isArray(handles.methods)
      ? handles.methods
      : handles;
  const all = Array.isArray(list)
    ? list.map((name) => [name, name])
    : isPlainObject(list) && Object.entries(list).map((entry) => entry.flat());
  const isSound = !!all && all.every(([name, target]) => name && target && typeof target === 'string');
  need(isSound, where, 'a list of names, a map of names, a role or a type with methods for handles', handles);
  return all as Delegation[];
}

/** The methods that an attribute's options add. */
export function addedMethods(
  key: string,
  options: HasOptions,
  where: string,
): (readonly [install: typeof addPredicate, data: AddedMethod])[] {
  if (Object.keys(options).length === 0) return [];
  const { predicate, clearer, handles = [] } = options;
  return [
    ...(predicate ? [[addPredicate, [predicate, key]] as const] : []),
    ...(clearer ? [[addClearer, [clearer, key]] as const] : []),
    ...delegations(handles, where).map(([name, ...call]) => [addDelegate, [name, key, ...call]] as const),
  ];
}
