import { cached, type Linker } from '@tt/core/internal';
import type { ModelDescription } from '../describe/model-description.js';

/** Links a part of a model once for each linker, and keeps it no longer than the model lives. */
export function cachedPerModel<T>(
  make: (link: Linker, description: ModelDescription) => T,
): (link: Linker, description: ModelDescription) => T {
  const forLinker = cached((link: Linker) =>
    cached((description: ModelDescription) => make(link, description)),
  );
  return (link, description) => forLinker(link)(description);
}
