import { need, needOptions } from '../engine/declaring.js';
import { type Constraint, type Def, derive } from '../engine/def.js';
import { LOOSE } from '../engine/modes.js';
import { literalName } from '../engine/names.js';
import { refine } from '../engine/refine.js';
import { leaf, OBJ } from '../base-kinds/scalars.js';
import { isFile, type Upload } from '../runtime/forms.js';
import { parameterisable } from '../handle/type.js';
import type { Type } from '../handle/typings.js';

/** The platform's `File`, in a project whose types declare one. */
type PlatformFile = typeof globalThis extends { File: { prototype: infer F } }
  ? F
  : { readonly name: string; readonly size: number; readonly type: string };

/** What a file must be. */
type FileOptions = {
  /** Media types, such as `'application/pdf'` or `'image/*'`. A file's type is what its sender says that it is. */
  readonly types?: readonly string[];
  readonly maxBytes?: number;
};

export function hasMediaType(file: Upload, types: readonly string[]): boolean {
  const type = `${file.type}`.split(';')[0]!.trim().toLowerCase();
  return types.includes(type) || types.includes(type.replace(/\/.+/, '/*'));
}

export function fitsInBytes(file: Upload, limit: number): boolean {
  return file.size <= limit;
}

function mediaTypes(given: readonly string[]): Constraint {
  need(Array.isArray(given) && given.length > 0, 'FileRef', 'a list of one or more types', given);
  for (const type of given) {
    const isMediaType = typeof type === 'string' && /^[\w.+-]+\/(?:\*|[\w.+-]+)$/.test(type);
    need(isMediaType, 'FileRef', "media types, such as 'application/pdf' or 'image/*'", type);
  }
  const types = Object.freeze(given.map((type) => type.toLowerCase()));
  const message = `must be a file of type ${types.join(' or ')}`;
  return {
    test: hasMediaType,
    argument: types,
    fault: { code: 'format', message, params: { format: 'file', types }, worded: true },
  };
}

function mostBytes(maximum: number): Constraint {
  need(
    Number.isSafeInteger(maximum) && maximum >= 0,
    'FileRef',
    'a maxBytes that is a whole number, zero or more',
    maximum,
  );
  const message = `must have at most ${maximum} byte${maximum === 1 ? '' : 's'}`;
  return {
    test: fitsInBytes,
    argument: maximum,
    fault: { code: 'too_big', message, params: { maximum, unit: 'byte' }, worded: true },
  };
}

function fileType(): Def {
  const schema = { type: 'string', format: 'binary' };
  const def = leaf('FileRef', OBJ, { is: 'a file', test: isFile, schema, flags: LOOSE });
  // The schema is for a multipart body. JSON holds no file.
  return derive(def, { kind: { ...def.kind, notJson: true } });
}

const FILE: Def = fileType();

/** The most bytes that a `FileRef` takes, which may be `Infinity`. It is `undefined` for any other type. */
export function mostBytesOf({ kind, constraints }: Def): number | undefined {
  if (kind.id !== 'FileRef') return undefined;
  const limits = constraints.filter(({ fault }) => fault.params?.unit === 'byte');
  return Math.min(...limits.map(({ argument }) => argument as number));
}

/**
 * A `File`, with limits on its media type and its size.
 *
 * @example
 * const Picture = FileRef({ types: ['image/*'], maxBytes: 1e6 });
 * Picture.check(new File(['Hello'], 'note.txt', { type: 'text/plain' })); // => false
 */
export const FileRef: Type<PlatformFile> & ((options: FileOptions) => Type<PlatformFile>) = parameterisable(
  FILE,
  (options: FileOptions) => {
    needOptions(options, 'FileRef', ['types', 'maxBytes']);
    const { types: given, maxBytes } = options;
    // The type language has no lists, so it joins the types with commas.
    const types = typeof given === 'string' ? (given as string).split(',') : given;
    const constraints = [
      ...(types === undefined ? [] : [mediaTypes(types)]),
      ...(maxBytes === undefined ? [] : [mostBytes(maxBytes)]),
    ];
    const limits = Object.entries({ types: types?.join(), maxBytes }).flatMap(([key, limit]) =>
      limit === undefined ? [] : `${key}=>${literalName(limit)}`,
    );
    return refine(FILE, `FileRef[${limits.join()}]`, constraints);
  },
  { most: 1, pairs: true },
);
