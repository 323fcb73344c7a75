// The description of a model: what was declared, checked for mistakes, with no functions linked yet.
import type { Def, Linker } from '@tt/core/internal';
import type { DecoratorName } from '../notes/class-notes.js';
import type { SourceInitialisers } from '../runtime/derived.js';
import type { Redeclared } from '../runtime/hand-over.js';
import {
  type Constructor,
  type MakeRuleCaller,
  type ModelRecord,
  recordOf,
  type Slot,
} from '../runtime/model-plan.js';
import type { LinkedRules } from '../runtime/rules.js';
import type { Install } from '../runtime/wrap-class.js';
import type { HasOptions, ModelOptions, RuleOptions } from '../typings/options.js';

/** One use of a decorator, for finding it again in the source. */
export interface Origin {
  /** The raw class that declares the member. `role` names the role that made that class, if one did. */
  readonly owner: Constructor;
  readonly role: string | undefined;
  readonly member: string;
  readonly decorator: DecoratorName;
  readonly args: readonly unknown[];
}

export interface Attribute {
  readonly key: string;
  /** The type without the effects of `does`, `coerce` and `messages`, which a subclass may replace. */
  readonly isa: Def;
  readonly def: Def;
  /**
   * The options as declared, with each redeclaration merged over the one before. Those of `@model` are not applied.
   */
  readonly options: HasOptions;
  readonly isAccessor: boolean;
  /** Its name as the class's `keys` option spells it. */
  readonly spelling?: string;
  /** The first declaration, and then each redeclaration. */
  readonly origins: readonly Origin[];
}

export type LinkRules = (link: Linker, description: ModelDescription, slots: readonly Slot[]) => LinkedRules;

export interface ModelRule extends RuleOptions {
  readonly method: string;
  /** The rule applies only when every attribute that it uses is set. */
  readonly partial?: boolean;
  /** Present for a `@verify`. */
  readonly makeCaller?: MakeRuleCaller;
  /** Links all the rules of a class that has this one. */
  readonly linkAll: LinkRules;
  readonly origin: Origin;
}

/** The members of a class, the inherited ones first. */
export interface ModelMembers {
  readonly options: ModelOptions;
  readonly attributes: readonly Attribute[];
  /** The getters that have `@computed`, each described as an attribute with no options. */
  readonly computed?: readonly Attribute[];
  readonly rules: readonly ModelRule[];
  readonly redeclared: readonly Redeclared[];
  /** The methods that this very class gains from options and modifiers. */
  readonly installs: readonly Install[];
  /**
   * The modifiers that were installed before the class decorator ran: its roles', and in the legacy dialect its
   * own.
   */
  readonly installed: readonly { readonly owner: Constructor; readonly install: Install }[];
}

export interface ModelDescription extends ModelMembers {
  readonly name: string;
  /** `Class` is the wrapper class, which users see. `Raw` is the class as they wrote it. */
  readonly Class: Constructor;
  readonly Raw: Constructor;
  readonly def: Def;
  /** Links the check of a class-level `@signatureFor`. With one, the first argument is not the attributes' input. */
  readonly prepareArguments?: (link: Linker) => (args: unknown[]) => unknown[];
  /** The model that `partialOf`, `pickOf` or `omitOf` derived this one from. */
  readonly source?: ModelDescription;
  /** Links what a derived model needs to run the field initialisers of `source`. `partialOf` runs none. */
  readonly linkInitialisers?: (link: Linker) => SourceInitialisers;
}

/** The description is kept on the model's record, where another copy of this package finds it too. */
export interface DescribedRecord extends ModelRecord {
  description?: ModelDescription;
}

/** The description of a class that has `@model` or a class-level `@signatureFor` itself. */
export function descriptionOf(target: unknown): ModelDescription | undefined {
  return typeof target === 'function'
    ? (recordOf(target) as DescribedRecord | undefined)?.description
    : undefined;
}

/** Like `descriptionOf`, but only for the wrapper class, which users see, and not for the raw class behind it. */
export function ownDescriptionOf(target: unknown): ModelDescription | undefined {
  const description = descriptionOf(target);
  return description?.Class === target ? description : undefined;
}
