// Gathers a class's notes, those of its roles and what it inherits into one list of attributes and rules.
import { DefinitionError } from '@tt/core';
import { need, suggestion } from '@tt/core/internal';
import { addedMethods } from './added-methods.js';
import { describeAttribute, dropsDefault, withoutUndefined } from './attribute.js';
import { initArgOf, needCoherent } from './effective-options.js';
import {
  inSourceOrder,
  isModifier,
  lacksModel,
  lineage,
  type ClassNotes,
  notesOf,
  needMember,
} from '../notes/class-notes.js';
import { methodNames } from './method-names.js';
import { COMPILED, type Constructor } from '../runtime/model-plan.js';
import { needRequirements } from '../runtime/roles.js';
import type { Install } from '../runtime/wrap-class.js';
import type { ModelOptions } from '../typings/options.js';
import type { RuleNote } from './rule.js';
import {
  type Attribute,
  type ModelDescription,
  type ModelMembers,
  ownDescriptionOf,
} from './model-description.js';
import { withSpelling } from './input-keys.js';
import { needSoundHooks } from './hooks.js';

type Layer = readonly [owner: Constructor, classNotes: ClassNotes];

/** The nearest parent that has a description. */
export function parentOf(Raw: Constructor): ModelDescription | undefined {
  return lineage(Raw).map(ownDescriptionOf).find(Boolean);
}

/** The classes with notes, from just after the parent down to the class itself. */
function layersOf(
  Raw: Constructor,
  own: ClassNotes | undefined,
  parent: ModelDescription | undefined,
): Layer[] {
  const classes = lineage(Raw);
  const fresh = parent ? classes.slice(0, classes.indexOf(parent.Class)) : classes;
  return fresh.reverse().flatMap((owner): Layer[] => {
    const classNotes = owner === Raw ? own : notesOf(owner);
    if (!classNotes) return [];
    if (owner === Raw || classNotes.claimed) return [[owner, classNotes]];
    const unchecked = classNotes.notes.find((note) => !isModifier(note));
    if (unchecked) throw new DefinitionError(lacksModel(owner.name, unchecked));
    classNotes.notes[0]?.modifying!.install(classNotes, owner.prototype);
    return [];
  });
}

/** Throws if two attributes read one input key, or if an option or a rule names something that is not there. */
function needReferences({ attributes, rules }: ModelMembers, name: string, methods: () => string[]): void {
  const keys = attributes.map((attribute) => attribute.key);
  const inputs = new Map<string | null, string>();
  const needMethod = (key: string, option: string, method: unknown, other: string): void => {
    if (typeof method !== 'string' || methods().includes(method)) return;
    const fix = suggestion(method, methods()) || `: add that method, or give a function for ${other}`;
    throw new DefinitionError(`${name}.${key} has the ${option} "${method}", which is no method${fix}`);
  };
  for (const attribute of attributes) {
    const { key, options } = attribute;
    const initArg = initArgOf(attribute);
    if (initArg !== null && inputs.has(initArg)) {
      throw new DefinitionError(
        `${name}.${key} and ${inputs.get(initArg)} both read the key "${initArg}": give one another initArg`,
      );
    }
    inputs.set(initArg, key);
    needMethod(key, 'builder', options.builder, 'default');
    needMethod(key, 'trigger', options.trigger, 'trigger');
  }
  for (const { method, uses } of rules) {
    const unknown = uses?.find((key) => !keys.includes(key));
    if (unknown === undefined) continue;
    const fix = suggestion(unknown, keys) || ': put @has on it';
    throw new DefinitionError(`${name}.${method} uses "${unknown}", which is no attribute${fix}`);
  }
}

export function describeMembers(
  Raw: Constructor,
  name: string,
  given: ModelOptions,
  own: ClassNotes | undefined,
): ModelMembers {
  if (COMPILED in Raw) {
    throw new DefinitionError(
      `${name} extends a class or a role that tt compile wrote, whose attributes would go unchecked: ` +
        'compile the two together, or hold an instance of it in an attribute',
    );
  }
  const parent = parentOf(Raw);
  const options = { ...parent?.options, ...withoutUndefined(given) };
  if (options.drafts && options.frozen) {
    throw new DefinitionError(
      `${name} is frozen, so nothing could fill its drafts: write drafts: false, or remove frozen`,
    );
  }
  const attributes = new Map(parent?.attributes.map((attribute) => [attribute.key, attribute]));
  const computed = new Map(parent?.computed?.map((getter) => [getter.key, getter]));
  const rules = new Map(parent?.rules.map((rule) => [rule.method, rule]));
  const redeclared = [...(parent?.redeclared ?? [])];
  const installs: Install[] = [];
  const added: string[] = [];
  const methods = (): string[] => [...added, ...methodNames(Raw.prototype)];
  const layers = layersOf(Raw, own, parent);
  for (const owner of lineage(Raw)) {
    needSoundHooks(owner, owner === Raw ? name : owner.name);
    // The parent checked the classes above it. It may have gained static fields since, so it is the last to check.
    if (owner === parent?.Class) break;
  }

  for (const [owner, { notes, role }] of layers) {
    for (const note of inSourceOrder(notes).filter((each) => !isModifier(each))) {
      const { decorator, decorated, args } = note;
      const member = needMember(note, role ?? name);
      const where = `${role ?? name}.${member}`;
      const origin = { owner, role, member, decorator, args };
      const inherited = attributes.get(member);
      if (
        ((inherited ?? computed.get(member))?.origins.at(-1) ?? rules.get(member)?.origin)?.owner === owner
      ) {
        throw new DefinitionError(`${where} has @${decorator} twice: keep one`);
      }
      if (decorator === 'rule' || decorator === 'verify') {
        rules.set(member, (note as RuleNote).describe(origin, where));
        continue;
      }
      const [attribute, named] = describeAttribute(origin, decorated.kind === 'accessor', inherited, where);
      if (decorator === 'computed') {
        need(
          !inherited && Object.keys(named).length === 0,
          where,
          'a getter that is no attribute, and only a type',
          args.at(-1),
        );
        computed.set(member, attribute);
        continue;
      }
      attributes.set(member, attribute);
      if (parent?.attributes.includes(inherited!)) {
        const { isAccessor } = attribute;
        redeclared.push({ parent: parent.Class, key: member, isAccessor, keeps: !dropsDefault(named) });
      }
      for (const install of addedMethods(member, named, where)) {
        const [method] = install[1];
        const isMember = notes.some((each) => each.decorator === 'has' && each.decorated.name === method);
        if (
          Object.hasOwn(owner.prototype, method) ||
          added.includes(method) ||
          attributes.has(method) ||
          isMember
        ) {
          throw new DefinitionError(
            `${where} would add ${method}, which the class has already: pick another name`,
          );
        }
        added.push(method);
        // The class's own method comes before one that a role would add.
        if (!Object.hasOwn(Raw.prototype, method)) installs.push(install);
      }
    }
  }

  for (const [, { notes, role, installed }] of layers) {
    for (const note of notes) {
      if (note.modifying && !installed.has(note))
        installs.push(note.modifying.describe(note, role ?? name, methods()));
    }
  }
  for (const attribute of attributes.values()) {
    needCoherent(attribute, options, `${name}.${attribute.key}`, attribute.origins.at(-1)!.owner === Raw);
  }
  const spelt = (each: Attribute): Attribute => withSpelling(each, options, `${name}.${each.key}`);
  const members = {
    options,
    attributes: Array.from(attributes.values(), spelt),
    computed: Array.from(computed.values(), spelt),
    rules: [...rules.values()],
    redeclared,
    installs,
    installed: layers.flatMap(([owner, { installed }]) =>
      [...installed.values()].map((install) => ({ owner, install })),
    ),
  };
  needReferences(members, name, methods);
  needRequirements(
    Raw,
    name,
    (member) => member in Raw.prototype || attributes.has(member) || added.includes(member),
  );
  return members;
}
