// Links the function that does the work of a class's decorators in compiled output.
import {
  type Constructor,
  derivedClass,
  descriptionOf,
  isOpen,
  linkAwaiting,
  linkModel,
  linkSignature,
  methodSignaturesOf,
  type ModelDescription,
  ownDescriptionOf,
} from '@tt/decorators/internal';
import {
  type CheckedMethod,
  makeSignaturesDefiner,
  defineClass,
  makeModelDefiner,
  type ClassDefiner,
  rawOf,
} from '../runtime/classes.js';
import type { Recorder } from './recorder.js';
import type { TypeLinker } from './link-type.js';

/** A decorated class, followed by each class that it wraps. The last is the class that the user wrote. */
export function layersOf(Class: Constructor): Constructor[] {
  const description = ownDescriptionOf(Class);
  return description ? [Class, ...layersOf(description.Raw)] : [Class];
}

export class ClassLinker {
  constructor(
    private readonly recorder: Recorder,
    private readonly types: TypeLinker,
  ) {}

  /**
   * `count` is the number of method signatures in the source. It is compared with the number found, since a signature
   * that was missed would go unchecked.
   */
  definer(Class: Constructor, count: number): ClassDefiner {
    const { link } = this.recorder;
    const layers = layersOf(Class);
    const signatures = layers.map(methodSignaturesOf).find((found) => found.length > 0) ?? [];
    if (signatures.length !== count) throw new Error('not all of its signatures were applied as it loaded');
    const methods = signatures.map(({ key, isStatic, description }): CheckedMethod => {
      return [
        key,
        isStatic,
        this.recorder.later(`${description.subject}_signature`, () => linkSignature(link, description)),
      ];
    });
    return layers
      .slice(0, -1)
      .reduceRight<ClassDefiner | undefined>(
        (first, each) => this.#wrapper(ownDescriptionOf(each)!, first),
        count > 0 ? link.call(makeSignaturesDefiner, methods) : undefined,
      )!;
  }

  #wrapper(description: ModelDescription, first?: ClassDefiner): ClassDefiner {
    const { link } = this.recorder;
    const { name, Raw, def, prepareArguments } = description;
    const early = description.installed.filter(({ owner }) => owner === Raw).map(({ install }) => install);
    const installs = [...early, ...description.installs];
    const wrapping = {
      name,
      type: this.recorder.later(`${name}_type`, () => this.types.parsers(def)),
      ...(installs.length > 0 && { installs }),
      awaiting: linkAwaiting(link, description, Raw),
      ...(prepareArguments && { prepare: link.later(() => prepareArguments(link)) }),
      ...(isOpen(description, Raw, description) && { open: true }),
    };
    return link.call(
      makeModelDefiner,
      this.recorder.later(`${name}_plan`, () => linkModel(link, description)),
      wrapping,
      first,
    );
  }

  /**
   * Gives the stand-in for a class that no module names: the result of `partialOf`, `pickOf` or `omitOf`, or the class
   * that the model `outer` wraps.
   */
  standIn(value: unknown, outer: Constructor | undefined): unknown {
    const { link } = this.recorder;
    const description = descriptionOf(value);
    if (!description?.source) return outer && this.recorder.name(link.call(rawOf, outer), `raw${outer.name}`);
    const { name, Raw, source, linkInitialisers } = description;
    if (value !== Raw)
      return this.recorder.name(link.call(defineClass, this.#wrapper(description), Raw), name);
    const keys = source.attributes.map(({ key }) => key);
    return link.call(
      derivedClass,
      source.Raw,
      keys,
      linkInitialisers && link.later(() => linkInitialisers(link)),
    );
  }
}
