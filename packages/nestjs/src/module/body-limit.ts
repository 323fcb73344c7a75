// A multipart body is read into memory, so its size is limited by what its types can hold.
import { arrayShapeOf, type Def, mostBytesOf } from '@tt/core/internal';
import { takesFiles } from '../pipes/uploads.js';

const MEBIBYTE = 2 ** 20;

/** The room for a file that has no `maxBytes`, and the least for a body that has any file. */
const USUAL_FILE = 10 * MEBIBYTE;

/** How many items are allowed for in a collection that has no maximum. */
const USUAL_COUNT = 10;

function fileBytes(def: Def, open: readonly Def[]): number {
  if (open.includes(def)) return 0;
  const most = mostBytesOf(def);
  // Another library's schema may take a file, and cannot say so.
  if (most !== undefined || def.kind.callsOut)
    return most === undefined || most === Infinity ? USUAL_FILE : most;
  const { kind } = def;
  const members = [...(kind.members ?? []), ...(kind.lateMembers?.() ?? [])].filter(takesRoom);
  const sizes = members.map((member) => fileBytes(member, [...open, def]));
  const all = kind.anyOf ? Math.max(0, ...sizes) : sizes.reduce((sum, size) => sum + size, 0);
  const isOpenEnded = kind.container && !kind.fields && !kind.itemTypes;
  const count = arrayShapeOf(kind)?.max ?? (isOpenEnded ? Infinity : 1);
  return all * (count === Infinity ? USUAL_COUNT : count);
}

function takesRoom(def: Def): boolean {
  return takesFiles(def) || !!def.kind.callsOut;
}

/** The most bytes that a multipart body for these types may have: room for their files, and a mebibyte for the rest. */
export function bodyLimitOf(defs: readonly Def[]): number {
  const files = defs.filter(takesRoom).map((def) => fileBytes(def, []));
  return (
    MEBIBYTE +
    (files.length > 0
      ? Math.max(
          USUAL_FILE,
          files.reduce((sum, size) => sum + size),
        )
      : 0)
  );
}
