/** Something that is wrong with the whole file, so that reading cannot go on. */
export class FileError extends Error {}
