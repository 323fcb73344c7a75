// What a model does after it is built: it checks writes, and it can be saved and read back.
import { isDeepStrictEqual } from 'node:util';
import { decode, encode, ValidationError } from '@tt/core';
import { Manifest } from './manifest.js';

function save(manifest: Manifest): string {
  return JSON.stringify(encode(Manifest, manifest, { hidden: true }));
}

function outcomeOf(work: () => unknown): string {
  try {
    work();
    return 'accepted';
  } catch (error) {
    if (error instanceof ValidationError) return `${error.name}: ${error.message}`;
    throw error;
  }
}

function classOf(value: object | undefined): string | undefined {
  return value?.constructor.name;
}

function refusedWrite(manifest: Manifest): string[] {
  return [
    `A write is checked too, here on ${manifest.name}:`,
    `  manifest.version = 'next'`,
    `    → ${outcomeOf(() => (manifest.version = 'next'))}`,
    `  manifest.version`,
    `    → '${manifest.version}'`,
  ];
}

function savedAndRead(manifest: Manifest): string[] {
  const text = save(manifest);
  const copy = decode(Manifest, JSON.parse(text));
  const likeness = isDeepStrictEqual(copy, manifest) ? 'equal to' : 'different from';
  return [
    'Saved as JSON with encode, and read back with decode:',
    `  ${text}`,
    `    → a ${classOf(copy)} ${likeness} the first, with a ${classOf(copy.author)} for its author and a ${classOf(copy.repository?.url)} for its repository.url`,
  ];
}

/** Shows both on the shortest of the manifests that have nested models. Each part is a list of lines. */
export function tour(manifests: readonly Manifest[]): string[][] {
  const [shortest] = manifests
    .filter(({ name, version, author, repository }) => name && version && author && repository)
    .map((manifest) => ({ manifest, length: save(manifest).length }))
    .sort((a, b) => a.length - b.length);
  return shortest ? [refusedWrite(shortest.manifest), savedAndRead(shortest.manifest)] : [];
}
