// What a model is, before anything is made to run.
import type { Def, Linker } from '@tt/core/internal';
import type { DecoratorName } from '../notes/members.js';
import type { Borrowing } from '../runtime/derived.js';
import type { Redeclared } from '../runtime/hand-over.js';
import { type Constructor, type ModelRecord, recordOf } from '../runtime/model-plan.js';
import type { Install } from '../runtime/wrap-class.js';
import type { HasOptions, ModelOptions, RuleOptions } from '../typings/options.js';

/** One use of a decorator, for finding it again in the source. */
export interface Origin {
  /** The class as it was written, and the name of the role that it is for. */
  readonly owner: Constructor;
  readonly role: string | undefined;
  readonly member: string;
  readonly decorator: DecoratorName;
  readonly args: readonly unknown[];
}

export interface Attribute {
  readonly key: string;
  readonly def: Def;
  /** As declared, each redeclaration over the one before. The class's own defaults are not applied. */
  readonly options: HasOptions;
  readonly isAccessor: boolean;
  /** The first declaration, and then each redeclaration. */
  readonly origins: readonly Origin[];
}

export interface ModelRule extends RuleOptions {
  readonly method: string;
  /** It applies only when all that it uses is set. */
  readonly partial?: boolean;
  readonly origin: Origin;
}

/** The members of a class, the inherited ones first. */
export interface ModelMembers {
  readonly options: ModelOptions;
  readonly attributes: readonly Attribute[];
  readonly rules: readonly ModelRule[];
  readonly redeclared: readonly Redeclared[];
  /** The methods that this very class gains from options and modifiers. */
  readonly installs: readonly Install[];
  /** The modifiers that were in place before it was declared: its roles', and in the legacy dialect its own. */
  readonly installed: readonly { readonly owner: Constructor; readonly install: Install }[];
}

export interface ModelDescription extends ModelMembers {
  readonly name: string;
  /** The class that users see, and the class as they wrote it. */
  readonly Class: Constructor;
  readonly Raw: Constructor;
  readonly def: Def;
  /** From a class-level `@signatureFor`. The first argument is then not the attributes' input. */
  readonly prepareArguments?: (link: Linker) => (args: unknown[]) => unknown[];
  /** For a class from `partialOf`, `pickOf` or `omitOf`. */
  readonly source?: ModelDescription;
  /** With `source`: links what the class takes from the source's initialisers, if it takes anything. */
  readonly borrow?: (link: Linker) => Borrowing;
}

/** It is kept on the record, where another copy of this package finds it too. */
export interface DescribedRecord extends ModelRecord {
  description?: ModelDescription;
}

/** The description of a class that has `@model` or a class-level `@signatureFor` itself. */
export function descriptionOf(target: unknown): ModelDescription | undefined {
  return typeof target === 'function'
    ? (recordOf(target) as DescribedRecord | undefined)?.description
    : undefined;
}

/** Like `descriptionOf`, but only for the class that users see, and not for the unwrapped class behind it. */
export function ownDescriptionOf(target: unknown): ModelDescription | undefined {
  const description = descriptionOf(target);
  return description?.Class === target ? description : undefined;
}
