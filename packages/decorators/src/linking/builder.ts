// Links the function that builds an instance. Each feature is linked in only where the class uses it.
import {
  BUILT_IN,
  declaredNaming,
  asItIs,
  type Def,
  type Fault,
  isAsync,
  type Linker,
  type Parser,
  reachable,
  SECRET,
  TEXT,
} from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
import { hasConstructorParameter } from '../compat/transpiled-source.js';
import { computedKeys, hasDefault, mayBeUnset, modeOf } from '../describe/effective-options.js';
import { lineage } from '../notes/class-notes.js';
import type { Attribute, ModelDescription } from '../describe/model-description.js';
import { isRequired } from './probe.js';
import { makeByNameBuilder } from '../runtime/attribute-names.js';
import { makeConstructing } from '../runtime/brand.js';
import { makeInitialReader } from '../runtime/cells.js';
import { makeModelAdviser } from '../runtime/coercion-advice.js';
import { parseInstance } from '../runtime/copies.js';
import { parseSecretInstance } from '../runtime/secret-copies.js';
import { makeComplete } from '../runtime/complete.js';
import { makeConstructorErrorHandler, makeBuildArgsBuilder } from '../runtime/create.js';
import { makeLateDefaultsStep } from '../runtime/defaults.js';
import { makeFormBuilder, makeNestedKeysBuilder } from '../runtime/from-text.js';
import {
  makeBuildFinish,
  makeDeferredFinish,
  makeTriggersFinish,
  freeze,
  makeFreezeFinish,
  makeRestoringFinish,
} from '../runtime/hooks.js';
import { makeInterpretedBuilder, type BuilderParts } from '../runtime/interpret-builder.js';
import { makeRecheckStep } from '../runtime/shared-storage.js';
import type { Builder, Finish, Slot } from '../runtime/model-plan.js';
import { notGivenParser } from '../runtime/not-given.js';
import { generateBuilder } from './generate-builder.js';
import { linkInstantiate } from './instantiate.js';
import { cachedPerModel } from './cache.js';
import { linkMembers } from './slots.js';
import { linkBrand, linkRecheckers, linkStorage } from './storage.js';

export const NOT_AN_OBJECT = { code: 'type', message: 'must be an object', params: { type: 'HashRef' } };

/** The parser of an object that has a model's prototype already. */
export function instanceParserFor(mode: number): Parser {
  return mode & SECRET ? parseSecretInstance : parseInstance;
}

function linkFinish(
  link: Linker,
  description: ModelDescription,
  restored?: readonly Slot[],
): Finish | undefined {
  const { Raw, options, def } = description;
  const { slots } = linkMembers(link, description);
  const triggered = slots.filter((slot) => slot.trigger && !slot.closed);
  let finish = 'BUILD' in Raw.prototype ? link.call(makeBuildFinish, Raw) : undefined;
  if (triggered.length > 0) finish = link.call(makeTriggersFinish, triggered, finish);
  if (finish && restored) finish = link.call(makeRestoringFinish, restored, finish);
  if (options.frozen) finish = finish ? link.call(makeFreezeFinish, finish) : freeze;
  return finish && isAsync(def) ? link.call(makeDeferredFinish, finish) : finish;
}

/** What the builders of all modes have in common. */
const linkShared = cachedPerModel((link, description) => ({
  finish: linkFinish(link, description),
  builders: new Map<string, Builder>(),
}));

/** Whether one of the user's constructors can see the input, and so may throw because it is invalid. */
function readsInput({ Raw, source, Class }: ModelDescription): boolean {
  return (
    (!!source && source.Class !== Class && readsInput(source)) || lineage(Raw).some(hasConstructorParameter)
  );
}

function holdsInstances(def: Def): boolean {
  return [...reachable(def, { intoModels: false })].some(({ kind }) => kind.instancesOf);
}

/** The parser of what input gives for an attribute. */
function linkAttribute(
  link: Linker,
  { options }: ModelDescription,
  attribute: Attribute,
  mode: number,
): Parser {
  const parse = link.parser(attribute.def, mode);
  const [blanks, nulls] = [(mode & BUILT_IN) !== 0, options.nulls === 'missing'];
  if (!blanks && !nulls) return parse;
  const keepsRefusal = mayBeUnset(attribute) && !hasDefault(attribute);
  return link.call(notGivenParser, parse, { blanks, nulls, keepsRefusal });
}

/** The builder, which in a mode for text reads nested keys first. */
function linkNestedKeys(
  link: Linker,
  description: ModelDescription,
  mode: number,
  fault: Fault,
  build: Builder,
): Builder {
  if (!(mode & TEXT)) return build;
  const names = linkMembers(link, description).slots.flatMap((slot) => (slot.closed ? [] : slot.path));
  return link.call(makeNestedKeysBuilder, description.Class, declaredNaming(names), fault, build);
}

/** `restored` has slots that stand in for the class's own, for a builder whose input `decode` has read and checked. */
export function linkNewBuilder(
  link: Linker,
  description: ModelDescription,
  mode: number,
  fault: Fault,
  restored?: readonly Slot[],
): Builder {
  const { Class, attributes, options, def, prepareArguments } = description;
  const { slots: declared, rulesStep, asyncRulesStep } = linkMembers(link, description);
  const slots = declared.map((slot) => restored?.find(({ key }) => key === slot.key) ?? slot);
  const finish = restored ? linkFinish(link, description, restored) : linkShared(link, description).finish;
  const { layOut, prepareCells } = linkStorage(link, description);
  const brand = linkBrand(link, description);
  const shared = slots.filter(({ key }) => decoratedKeys(description).includes(key));
  const modes = attributes.map((attribute) => modeOf(attribute, options, mode));
  const ofTypes = attributes.map((attribute, index) => link.parser(attribute.def, modes[index]!));
  const parsers = attributes.map((attribute, index) =>
    linkAttribute(link, description, attribute, modes[index]!),
  );
  const steps = [
    ...(shared.length > 0
      ? [link.call(makeRecheckStep, shared, linkRecheckers(link, description, mode & SECRET))]
      : []),
    ...(slots.some((slot) => slot.late) ? [link.call(makeLateDefaultsStep, slots, ofTypes)] : []),
    ...(rulesStep ? [rulesStep] : []),
    ...(asyncRulesStep ? [asyncRulesStep] : []),
  ];
  const required = (): string[] =>
    attributes.filter((each) => isRequired(description, each)).map(({ key }) => key);
  const advisers = slots.flatMap(({ path, adviser }, index) =>
    adviser && !restored && !(modes[index]! & BUILT_IN) ? [[path, adviser] as const] : [],
  );
  const parts: BuilderParts = {
    Class,
    slots,
    parsers,
    initialParsers: parsers.map((parse, index) =>
      holdsInstances(attributes[index]!.def) ? link.call(makeConstructing, brand, parse) : parse,
    ),
    initialReaders: slots.map(({ key, cell }) => cell && link.call(makeInitialReader, description.Raw, key)),
    fault,
    brand,
    keep: instanceParserFor(mode),
    prepareCells,
    layOut,
    finish,
    otherwise: link.call(
      makeFormBuilder,
      link.later(() => linkPlainBuilder(link, description, mode | TEXT, fault)),
      fault,
    ),
    instantiate: linkInstantiate(link, description).instantiate,
    onConstructorError:
      !prepareArguments && readsInput(description)
        ? link.call(makeConstructorErrorHandler, slots, parsers, link.later(required))
        : undefined,
    known: options.strict
      ? new Set([
          ...slots.filter((slot) => !slot.closed).map((slot) => slot.path),
          ...computedKeys(description),
        ])
      : undefined,
    complete: steps.length > 0 ? link.call(makeComplete, layOut, steps) : undefined,
    adviser: advisers.length > 0 ? link.call(makeModelAdviser, new Map(advisers)) : undefined,
    isAsync: isAsync(def),
  };
  if (restored)
    return link.call(makeInterpretedBuilder, {
      ...parts,
      parsers: slots.map(() => asItIs),
      onConstructorError: undefined,
    });
  const build =
    link.generates && !parts.isAsync
      ? generateBuilder(link, description, parts, modes)
      : link.call(makeInterpretedBuilder, parts);
  // Text comes from outside, even where it is given to `new`.
  if (mode & TEXT) return linkNestedKeys(link, description, mode, fault, build);
  // A name that is another attribute's `initArg` belongs to that attribute.
  const open = slots.filter((slot) => !slot.closed);
  const renamed = open.filter(({ key }) => !open.some(({ path }) => path === key));
  return renamed.length > 0
    ? link.call(
        makeByNameBuilder,
        open.map(({ path }) => path),
        renamed,
        build,
      )
    : build;
}

/** The builder that takes its input as it is, without `BUILDARGS`. It is linked once for each mode and fault. */
function linkPlainBuilder(link: Linker, description: ModelDescription, given: number, fault: Fault): Builder {
  const { builders } = linkShared(link, description);
  const mode = given & (TEXT | SECRET);
  const key = `${mode} ${fault.expected} ${fault.secret}`;
  if (!builders.has(key)) builders.set(key, linkNewBuilder(link, description, mode, fault));
  return builders.get(key)!;
}

export function hasBuildArgs({ Class, prepareArguments }: ModelDescription): boolean {
  return 'BUILDARGS' in Class && !prepareArguments;
}

/** The parser of a model, in a mode that constructs. */
export function linkBuilder(
  link: Linker,
  description: ModelDescription,
  mode: number,
  fault: Fault,
): Builder {
  if (!hasBuildArgs(description)) return linkPlainBuilder(link, description, mode, fault);
  const inMode = (each: number): Builder =>
    linkNestedKeys(
      link,
      description,
      each,
      fault,
      link.call(
        makeBuildArgsBuilder,
        description.Class,
        linkPlainBuilder(link, description, each, fault),
        fault,
      ),
    );
  return link.call(
    makeFormBuilder,
    link.later(() => inMode(mode | TEXT)),
    fault,
    inMode(mode),
  );
}
