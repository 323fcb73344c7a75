import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { ArrayRef, Bool, DateRef, Dict, FileRef, Int, IntRange, NonEmptyStr, Optional, Str } from '@tt/core';
import { computed, has, model, Model, verify } from '@tt/decorators';

let sessions = 0;

@Injectable({ scope: Scope.REQUEST })
export class Session {
  readonly serial = ++sessions;
  constructor(@Inject(REQUEST) private readonly request) {}

  /** Whom the request is from, wherever its transport has that. */
  get user() {
    const { request } = this;
    return request.data?.from ?? (request.handshake ?? request.req ?? request).headers['x-user'];
  }
}

@Injectable()
export class Clock {
  readonly year = 2001;
}

/** What the rule found in its context, for each note. */
export const seen = new WeakMap();

@model
export class Note extends Model<Note> {
  @has(NonEmptyStr) owner!: string;
  @has(IntRange(1, 5), { default: 3 }) stars!: number;

  @verify({ uses: ['owner'], async: true })
  async isOwn({ context, report }) {
    // The wait differs, so that concurrent requests overtake each other.
    await new Promise((resolve) => setTimeout(resolve, (this.owner.charCodeAt(1) || 0) % 7));
    const { user, serial } = await context.resolve(Session);
    const { year } = await context.resolve(Clock);
    const runs = (seen.get(this)?.runs ?? 0) + 1;
    seen.set(this, {
      user,
      serial,
      year,
      runs,
      tenant: context.tenant,
      header: context.request.headers['x-user'],
    });
    if (user !== this.owner) report({ path: 'owner', code: 'not_yours', message: `must be ${user}` });
  }
}

@model
export class Survey extends Model<Survey> {
  @has(Int) age!: number;
  @has(Bool, { default: false }) agrees!: boolean;
  @has(ArrayRef(Str)) tags: string[] = [];
  @has(Optional(Dict({ zip: Int }))) address?: { zip: number };
}

export const Image = FileRef({ types: ['image/*'], maxBytes: 10 });

@model({ strict: true })
export class Album extends Model<Album> {
  @has(Int) year!: number;
  @has(Image) cover!: File;
  @has(ArrayRef(FileRef)) pages: File[] = [];
}

@model({ keys: 'snake_case' })
export class Account extends Model<Account> {
  @has(NonEmptyStr) ownerName!: string;
  @has(DateRef) openedAt!: Date;
  @has(Str, { hidden: 'output' }) pin!: string;
  @computed(Str) get initial(): string {
    return this.ownerName[0];
  }
}

export const row = { ownerName: 'Ada', openedAt: new Date(0), pin: '4711', salary: 9173 };
