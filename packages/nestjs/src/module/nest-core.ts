// @nestjs/core is loaded only by an app that has the module, since the pipes work without it.
import type * as core from '@nestjs/core';

export type NestCore = typeof core & {
  /** The key under which a request keeps the identity of its request-scoped providers. */
  readonly REQUEST_CONTEXT_ID: symbol;
};

export async function loadNestCore(): Promise<NestCore> {
  const loaded = await import('@nestjs/core');
  const { REQUEST_CONTEXT_ID } = await import('@nestjs/core/router/request/request-constants.js');
  return { ...loaded, REQUEST_CONTEXT_ID };
}
