// Turns the tree that syntax.ts makes into the description of a type.
import { slurpy } from '../catalogue/slurpy.js';
import type { Def } from '../engine/def.js';
import { complement } from '../base-kinds/complement.js';
import { intersection } from '../base-kinds/intersection.js';
import { lazy } from '../base-kinds/lazy.js';
import { syntaxOf } from '../base-kinds/makers.js';
import { DEF, toDef } from '../base-kinds/to-def.js';
import { union } from '../base-kinds/union.js';
import { DefinitionError } from '../runtime/errors.js';
import { suggestion } from '../runtime/nearest.js';
import { quote } from '../runtime/text.js';
import { wrap } from '../handle/type.js';
import { applyParameters } from './parameters.js';
import { CATALOGUE, find, namesIn } from './scopes.js';
import { type Scope, shared } from './shared.js';
import { type Node, parseText } from './syntax.js';
import { mistake } from './tokens.js';

/** Says whether looking a name up should wait until the type's first use. */
export type Waits = (name: string) => boolean;

function unknownName(name: string, scope: Scope): string {
  const isClass = name.endsWith('::');
  const fix = isClass
    ? '; register it with addClass'
    : CATALOGUE.has(name)
      ? '; addTypes(Standard) has it'
      : '';
  return `unknown ${isClass ? 'class' : 'type'} ${quote(name)}${suggestion(name, namesIn(scope)) || fix}`;
}

export function buildDef(text: string, scope: () => Scope, waitsAtFirst?: Waits): Def {
  function entryOf(name: string, at: number): object {
    const entry = find(scope(), name);
    if (!entry) throw mistake(text, at, unknownName(name, scope()));
    return entry;
  }

  function build(node: Node, waits?: Waits): Def {
    const { at, operator, name = '', parts } = node;
    if (operator) {
      const members = parts!.map((part) => build(part, waits));
      if (members.length > 1) return (operator === '|' ? union : intersection)(members);
      return (operator === '~' ? complement : slurpy)(members[0]!);
    }
    const later = (): Def => lazy(() => build(node));
    if (waits?.(name)) return later();
    const entry = entryOf(name, at);
    const builtIn = shared.builtIn.get(entry);
    const isMaker = builtIn !== undefined && !(DEF in entry);
    if (!parts && !isMaker) return toDef(entry);
    if (!parts) throw mistake(text, at, `${name} needs parameters in [ ]`);
    if (!isMaker && !(typeof entry === 'function' && DEF in entry))
      throw mistake(text, at, `${name} takes no parameters; a list of them is ArrayRef[${name}]`);

    const id = builtIn ?? (entry as { name: string }).name;
    const syntax = syntaxOf(entry) ?? {};
    let given = parts.map((part) => {
      if ('value' in part) return part.value;
      return syntax.words && !part.parts ? part.name : wrap(build(part, waits));
    });
    if (syntax.classes) {
      const classes = given.map((each) => `${each}`.replace(/(::)?$/, '::'));
      if (waits && classes.some(waits)) return later();
      given = classes.map((each, index) => entryOf(each, parts[index]!.at));
    }
    try {
      return applyParameters(entry, id, given);
    } catch (error) {
      throw error instanceof DefinitionError ? mistake(text, at, error.message) : error;
    }
  }

  return build(parseText(text), waitsAtFirst);
}
