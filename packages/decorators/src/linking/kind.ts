import {
  ASYNC_BUILD,
  CONSTRUCT,
  type Def,
  define,
  extendsClass,
  instanceChecker,
  js,
  leafParser,
  LOOSE,
  OBJ,
} from '@tt/core/internal';
import { initArgOf } from '../describe/effective-options.js';
import { linkBuilder, NOT_AN_OBJECT } from './builder.js';
import type { Constructor } from '../runtime/model-plan.js';
import { whenReady } from '../runtime/wrap-class.js';
import { descriptionOf, type ModelMembers } from '../describe/model-description.js';
import { modelSchema } from './schema.js';

/** A model as a type: its checker tests for an instance, and its parser builds one. */
export function modelDef(Class: Constructor, { attributes, rules }: ModelMembers): Def {
  // A minifier may leave a class no name.
  const name = Class.name || 'anonymous';
  const notInstance = {
    message: `must be an instance of ${name}`,
    params: { type: 'InstanceOf', class: name },
  };
  return define(
    {
      id: 'Model',
      parameters: [Class],
      name: () => name,
      fault: NOT_AN_OBJECT,
      flags: CONSTRUCT | LOOSE | (rules.some((rule) => rule.async) ? ASYNC_BUILD : 0),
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
      inline: (value) => js`(${value} instanceof ${Class})`,
      checker: (link) => link.call(instanceChecker, Class),
      parser: (link, mode, fault) =>
        mode & CONSTRUCT
          ? link.call(whenReady, Class, linkBuilder(link, descriptionOf(Class)!, mode, fault))
          : link.call(leafParser, link.call(instanceChecker, Class), { ...fault, ...notInstance }),
      schema: (writer) => modelSchema(descriptionOf(Class)!, writer),
      covers: (other) => extendsClass(other.instancesOf, Class),
    },
    { name, hasOwnName: true, parent: OBJ },
  );
}
