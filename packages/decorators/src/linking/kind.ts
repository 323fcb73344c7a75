import {
  ASYNC_BUILD,
  CONSTRUCT,
  type Def,
  define,
  extendsClass,
  instanceOf,
  HAS_VERIFY,
  js,
  type Kind,
  LOOSE,
  OBJ,
} from '@tt/core/internal';
import { initArgOf } from '../describe/effective-options.js';
import { instanceParserFor, linkBuilder, NOT_AN_OBJECT } from './builder.js';
import { checkCopy, modelChecker, verifyingParser } from '../runtime/copies.js';
import { BUILT, type Constructor } from '../runtime/model-plan.js';
import { whenReady } from '../runtime/wrap-class.js';
import { descriptionOf, type ModelMembers } from '../describe/model-description.js';
import { modelForm } from './model-form.js';
import { modelSchema } from './schema.js';

/** A plain `InstanceOf` lacks this mark. It passes invalid copies too, so it is no subtype of a model. */
interface ChecksCopies {
  readonly checksCopies?: boolean;
}

/** The checks that pass an instance that the class built, and any other object with its prototype that is valid. */
function instanceChecks(
  Class: Constructor,
): Required<Pick<Kind, 'inline' | 'checker' | 'parser' | 'covers'>> & ChecksCopies {
  return {
    checksCopies: true,
    covers: (other: Kind & ChecksCopies) => !!other.checksCopies && extendsClass(other.instancesOf, Class),
    inline: (value) =>
      js`(${value} instanceof ${Class} && (${value}[${BUILT}]?.(${value}) || ${checkCopy}(${value}, run)))`,
    checker: (link) => link.call(modelChecker, Class),
    parser: (link, mode, fault) => link.call(verifyingParser, Class, instanceParserFor(mode), fault),
  };
}

/** A class with `@signatureFor` as a type. Its constructor takes no input that a parser could give it. */
export function constructedDef(Class: Constructor, { attributes, rules }: ModelMembers): Def {
  const def = instanceOf(Class);
  return attributes.length + rules.length > 0
    ? { ...def, kind: { ...def.kind, ...instanceChecks(Class) } }
    : def;
}

/** A model as a type: its checker tests for an instance, and its parser builds one. */
export function modelDef(Class: Constructor, { attributes, rules }: ModelMembers): Def {
  // A minifier may leave a class no name.
  const name = Class.name || 'anonymous';
  const notInstance = {
    message: `must be an instance of ${name}`,
    params: { type: 'InstanceOf', class: name },
  };
  const checks = instanceChecks(Class);
  return define(
    {
      id: 'Model',
      parameters: [Class],
      name: () => name,
      fault: NOT_AN_OBJECT,
      flags:
        CONSTRUCT |
        LOOSE |
        (rules.some((rule) => rule.async) ? ASYNC_BUILD : 0) |
        (rules.some((rule) => rule.makeCaller) ? HAS_VERIFY : 0),
      isModel: true,
      instancesOf: Class,
      lateMembers: () => attributes.map((attribute) => attribute.def),
      // After `BUILDARGS`, the keys of the input say nothing about the attributes.
      fields: () =>
        new Map(
          ('BUILDARGS' in Class ? [] : attributes)
            .filter((attribute) => initArgOf(attribute) !== null)
            .map((attribute) => [initArgOf(attribute)!, attribute.def]),
        ),
      heldWeakly: attributes.filter(({ options }) => options.weakRef).map(initArgOf),
      ...checks,
      parser: (link, mode, fault) =>
        mode & CONSTRUCT
          ? link.call(whenReady, Class, linkBuilder(link, descriptionOf(Class)!, mode, fault))
          : checks.parser(link, mode, { ...fault, ...notInstance }),
      schema: (writer) => modelSchema(descriptionOf(Class)!, writer),
      model: () => modelForm(descriptionOf(Class)!),
    },
    { name, hasOwnName: true, parent: OBJ },
  );
}
