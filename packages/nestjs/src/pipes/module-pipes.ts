// Nest runs no global pipe for a gateway before version 12, nor for a microservice that is connected to an app without
// `inheritAppConfig`. So the module has a global pipe, and a second on such handlers, which runs only if the first did not.
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { processWide } from '@tt/core/internal';
import { currentCall } from './call.js';
import { ModelPipe } from './model-pipe.js';

const MODULE_PIPE = Symbol.for('tt.ModulePipe');

/** The global pipe of `ModelModule`. */
export class ModulePipe extends ModelPipe {
  readonly [MODULE_PIPE] = true;

  override transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const call = currentCall();
    if (call) call.pipeToRun = undefined;
    return super.transform(value, metadata);
  }

  /** This pipe, for a call in which each parameter has to be given to it. */
  readonly byHand: PipeTransform = { transform: (value, metadata) => super.transform(value, metadata) };
}

/** Whether a pipe is that of `ModelModule`, from any copy of this package. */
export function isModulePipe(pipe: object): boolean {
  return MODULE_PIPE in pipe;
}

/** The pipe that the module puts on a handler. Apps share their handlers, so it finds its app through the call. */
export const HANDLER_PIPE: PipeTransform = processWide('nestjs.handlerPipe', () => ({
  transform(value: unknown, metadata: ArgumentMetadata): unknown {
    const pipe = currentCall()?.pipeToRun;
    return pipe ? pipe.transform(value, metadata) : value;
  },
}));
