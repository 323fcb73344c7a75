import { lineage } from '../notes/class-notes.js';
import type { Constructor } from '../runtime/model-plan.js';
import { warn } from '../runtime/warnings.js';

interface Entry {
  readonly target: unknown;
  readonly propertyName?: string;
}

/** Where class-validator keeps what its decorators were told: in a list up to its version 0.13, and then by class. */
interface Globals {
  classValidatorMetadataStorage?: { validationMetadatas?: Entry[] | Map<unknown, Entry[]> };
}

/** Warns of class-validator's decorators on a class or on its parents, up to the model that has had its own warning. */
export function warnOfClassValidator(Raw: Constructor, name: string, parent: Constructor | undefined): void {
  const stored = (globalThis as Globals).classValidatorMetadataStorage?.validationMetadatas;
  if (!stored) return;
  const classes = lineage(Raw);
  const entries = classes
    .slice(0, parent && classes.indexOf(parent))
    .flatMap((owner) =>
      Array.isArray(stored) ? stored.filter(({ target }) => target === owner) : (stored.get(owner) ?? []),
    );
  const members = new Set(entries.map(({ propertyName: key }) => (key ? `${name}.${String(key)}` : name)));
  if (members.size === 0) return;
  warn(
    `a model does not run class-validator's decorators, so those on ${[...members].join(', ')} check nothing: ` +
      'replace them with @has',
  );
}
