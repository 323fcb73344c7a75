export function countItems({ length }: ArrayLike<unknown>): number {
  return length;
}

export function countMembers({ size }: { readonly size: number }): number {
  return size;
}

export function countKeys(hash: object): number {
  return Object.keys(hash).length;
}
