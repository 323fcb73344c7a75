import { ArrayRef, Enum, PositiveInt } from '@tt/core';
import { has, Model, model, signatureFor } from '@tt/decorators';
import { Manifest } from './manifest.js';

/** What a manifest can be counted under. Each is one line, because each field has one form. */
const FACETS = {
  license: ({ license }: Manifest) => [license],
  author: ({ author }: Manifest) => [author?.name],
  host: ({ repository }: Manifest) => [repository?.url.host],
  dependency: ({ dependencies }: Manifest) => Object.keys(dependencies),
};

export type Facet = keyof typeof FACETS;

/** Manifests to ask questions of. */
@model({ is: 'ro' })
export class Catalogue extends Model<Catalogue> {
  @has(ArrayRef(Manifest)) readonly manifests!: Manifest[];

  /** The commonest values of a facet, each with the number of manifests that have it. */
  @signatureFor({
    positional: [Enum('license', 'author', 'host', 'dependency'), { isa: PositiveInt, default: 3 }],
  })
  commonest(facet: Facet, limit?: number): [value: string, count: number][] {
    const counts = new Map<string, number>();
    for (const value of this.manifests.flatMap(FACETS[facet])) {
      if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return [...counts]
      .sort(([a, many], [b, more]) => more - many || a.localeCompare(b, 'en'))
      .slice(0, limit);
  }
}
