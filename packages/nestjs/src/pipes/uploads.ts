// Turns what Nest's upload interceptors give into the `File`s that a `FileRef` takes.
import { File } from 'node:buffer';
import fs from 'node:fs';
import { cached, type Def, isRecord, mostBytesOf, processWide, reachable } from '@tt/core/internal';

/** A file as multer describes it. It is in memory or on disk, unless a storage engine sent it elsewhere. */
export interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Buffer;
  readonly path?: string;
}

/** Whether there is a `FileRef` anywhere in a type. */
export const takesFiles: (def: Def) => boolean = cached((def: Def) =>
  [...reachable(def)].some((each) => mostBytesOf(each) !== undefined),
);

/** The uploads that were found on a request itself. */
const stored = processWide('nestjs.uploads', () => new WeakSet<object>());

/** Data from a client can look like an upload, so a path is believed only if an interceptor gave it. */
function isUpload(value: unknown): value is Upload {
  const { originalname, mimetype, buffer, path } = (value ?? {}) as Partial<Upload>;
  if (typeof originalname !== 'string' || typeof mimetype !== 'string') return false;
  return Buffer.isBuffer(buffer) || (typeof path === 'string' && stored.has(value as object));
}

/** The files that an upload interceptor left on a request. */
export function uploadsOf({ file, files }: { file?: unknown; files?: unknown }): Upload[] {
  const found = [file, isRecord(files) ? Object.values(files) : files]
    .flat(2)
    .filter((each) => isRecord(each));
  for (const each of found) stored.add(each);
  return (found as unknown[]).filter(isUpload);
}

export async function fileOf({ buffer, path, originalname, mimetype }: Upload): Promise<File> {
  const contents = buffer ?? (await fs.openAsBlob(path!));
  return new File([contents], originalname, { type: mimetype });
}

/** Whether it is an upload, a list of them, or an object of such lists. */
export function holdsUploads(value: unknown): boolean {
  return [value, isRecord(value) ? Object.values(value) : []].flat(2).some(isUpload);
}

/** The value with a `File` in place of each upload. */
export async function filesOf(value: unknown): Promise<unknown> {
  if (isUpload(value)) return fileOf(value);
  if (Array.isArray(value)) return Promise.all(value.map(filesOf));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(async ([key, each]) => [key, await filesOf(each)] as const);
  return Object.fromEntries(await Promise.all(entries));
}
