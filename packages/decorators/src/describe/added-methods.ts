import { isPlainObject, isReference, need } from '@tt/core/internal';
import { type AddedMethod, addClearer, addDelegate, addPredicate } from '../runtime/methods.js';
import type { HasOptions } from '../typings/options.js';

function delegations(handles: unknown, where: string): [name: string, target: string][] {
  const list = isReference(handles) && Array.isArray(handles.methods) ? handles.methods : handles;
  const pairs = Array.isArray(list)
    ? list.map((name) => [name, name])
    : isPlainObject(list) && Object.entries(list);
  const isSound = !!pairs && pairs.flat().every((name) => typeof name === 'string' && name !== '');
  need(isSound, where, 'a list of names, a map of names or a type with methods for handles', handles);
  return pairs as [string, string][];
}

/** The methods that an attribute's options add. */
export function addedMethods(
  key: string,
  { predicate, clearer, handles = [] }: HasOptions,
  where: string,
): (readonly [install: typeof addPredicate, data: AddedMethod])[] {
  return [
    ...(predicate ? [[addPredicate, [predicate, key]] as const] : []),
    ...(clearer ? [[addClearer, [clearer, key]] as const] : []),
    ...delegations(handles, where).map(([name, target]) => [addDelegate, [name, key, target]] as const),
  ];
}
