import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import type { Infer, TypeLike } from '@tt/core';
import { type Def, needAtMost, toDef } from '@tt/core/internal';
import { compiledModelOf } from './compiled.js';
import { parseParameter } from './parsing.js';
import { type PipeOptions, makeRefuser } from './exceptions.js';
import { claim } from './unclaimed.js';
import { filesOf, holdsUploads, takesFiles } from './uploads.js';

const PIPE_DEF = Symbol.for('tt.typePipe');

/**
 * A pipe that parses one parameter as any type.
 *
 * @example
 * import { Controller, Get, Param } from '@nestjs/common';
 *
 * ;@Controller('items')
 * class ItemsController {
 *   // GET /items/7 gives the number 7, and GET /items/0 is answered with 400.
 *   ;@Get(':id')
 *   find(@Param('id', typePipe(PositiveInt)) id: number) { return { id }; }
 * }
 */
export function typePipe<T extends TypeLike>(
  type: T,
  options: PipeOptions = {},
): PipeTransform<unknown, Infer<T> | Promise<Infer<T>>> {
  needAtMost(2, 'typePipe', arguments);
  const def = compiledModelOf(type) ?? toDef(type, 'typePipe');
  const refuse = makeRefuser(options, 'typePipe');
  const pipe = {
    [PIPE_DEF]: def,
    transform(value: unknown, metadata: ArgumentMetadata) {
      claim(metadata);
      const parse = (given: unknown): unknown => parseParameter(def, given, metadata, refuse);
      // `@UploadedFile()` and `@UploadedFiles()` reach a pipe as custom parameters.
      const isUpload = metadata.type === 'custom' && takesFiles(def) && holdsUploads(value);
      return (isUpload ? filesOf(value).then(parse) : parse(value)) as Infer<T> | Promise<Infer<T>>;
    },
  };
  return pipe;
}

/** The type that a pipe parses, if it is a `typePipe`. */
export function defOfPipe(pipe: object): Def | undefined {
  return (pipe as { [PIPE_DEF]?: Def })[PIPE_DEF];
}
