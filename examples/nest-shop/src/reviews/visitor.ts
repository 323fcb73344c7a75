import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';

/** Who is asking. It stands in for a login, and takes the `X-Visitor` header at its word. */
@Injectable({ scope: Scope.REQUEST })
export class Visitor {
  readonly name: string;

  constructor(@Inject(REQUEST) request: { headers: Record<string, string | undefined> }) {
    this.name = request.headers['x-visitor'] || 'anonymous';
  }
}
