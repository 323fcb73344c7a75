// The `by` method of a converting type, which picks another of its modes.
import { DefinitionError } from '@tt/core';
import {
  type Def,
  derive,
  describeValue,
  isDef,
  literalName,
  nameOf,
  needAtMost,
  suggestion,
  wrap,
} from '@tt/core/internal';

/** Makes the description of a mode from the arguments of `by`. `owner` is the name of that call, for error messages. */
export type Mode = (owner: string, ...given: unknown[]) => Def;

/** Makes a `by` that picks a mode by name, and passes it at most `most` further arguments. */
export function makeModePicker(modes: Readonly<Record<string, Mode>>, most = 0): Mode {
  return (owner, name, ...rest) => {
    if (typeof name !== 'string' || !Object.hasOwn(modes, name)) {
      const names = Object.keys(modes);
      const guess = typeof name === 'string' ? suggestion(name, names) : '';
      const list = names.length > 0 ? `; the modes are ${names.join(', ')}` : '; use the type as it is';
      throw new DefinitionError(`${owner} has no mode ${describeValue(name)}${guess || list}`);
    }
    needAtMost(most + 1, `${owner}("${name}")`, [name, ...rest]);
    return modes[name]!(`${owner}("${name}")`, ...rest);
  };
}

function parameterName(parameter: unknown): string {
  if (isDef(parameter)) return nameOf(parameter);
  return typeof parameter === 'function' ? parameter.name || '…' : literalName(parameter);
}

const ADDED_FIELDS = [
  'coercions',
  'preprocess',
  'strictMembers',
  'message',
  'sensitive',
  'annotations',
] as const;

/** Makes the public type, which behaves as its default mode and has a `by` method. */
export function convertingType<T>(name: string, defaultDef: Def, mode: Mode): T {
  const extras: Def['extras'] = (def) => ({
    by(...given: unknown[]) {
      // A mode may have another output type, so what was added to this one cannot be carried over.
      if (
        def.constraints.length !== defaultDef.constraints.length ||
        ADDED_FIELDS.some((layer) => def[layer] !== defaultDef[layer])
      ) {
        throw new DefinitionError(`${name}.by would drop what was added to the type: call by first`);
      }
      const chosen = mode(`${name}.by`, ...given);
      const { parameters = given } = chosen;
      const list = (): string => parameters.map(parameterName).join(',');
      return wrap(derive(chosen, { name: () => `${name}.by(${list()})`, parameters }));
    },
  });
  return wrap(derive(defaultDef, { name, parameters: [], extras }));
}
