// Neither Express nor Fastify reads a multipart body. This puts its fields and files in `request.body`.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { BadRequestException, type HttpServer, PayloadTooLargeException } from '@nestjs/common';
import { type Def, isRecord, type Keyed, own, readForm, setOwn } from '@tt/core/internal';
import { fileOf, takesFiles, type Upload, uploadsOf } from '../pipes/uploads.js';
import { bodyLimitOf } from './body-limit.js';

/** A request of Express, or one of Fastify, which has Node's own as `raw`. */
export interface HttpRequest {
  readonly headers: IncomingHttpHeaders;
  readonly raw?: IncomingMessage;
  body?: unknown;
  /** What an upload interceptor found. */
  readonly file?: unknown;
  readonly files?: unknown;
  /** From @fastify/multipart. */
  formData?(): Promise<unknown>;
}

const MULTIPART = /^multipart\/form-data\s*(?:;|$)/i;
const URL_ENCODED = /^application\/x-www-form-urlencoded\s*(?:;|$)/i;

export function isMultipart({ headers }: HttpRequest): boolean {
  return MULTIPART.test(headers['content-type'] ?? '');
}

export function hasForm(request: HttpRequest): boolean {
  return isMultipart(request) || URL_ENCODED.test(request.headers['content-type'] ?? '');
}

interface Fastify {
  hasContentTypeParser(type: string | RegExp): boolean;
  addContentTypeParser(
    type: RegExp,
    parse: (request: unknown, body: unknown, done: (error: null) => void) => void,
  ): void;
}

/**
 * Fastify refuses a body that it has no parser for. This one leaves the body unread until a handler's guards have
 * passed. It is given as a pattern, so a parser of the app's own for that very type still wins.
 */
export function letMultipartThrough(adapter: HttpServer): void {
  if (adapter.getType() !== 'fastify') return;
  const fastify: Fastify = adapter.getInstance();
  // Fastify keeps a parser for all types under the empty name.
  if (fastify.hasContentTypeParser('') || fastify.hasContentTypeParser('multipart/form-data')) return;
  fastify.addContentTypeParser(MULTIPART, (_request, _body, done) => done(null));
}

async function readBytes(stream: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    if ((size += chunk.length) > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBody(stream: IncomingMessage, limit: number): Promise<Keyed | undefined> {
  const { 'content-type': type, 'content-length': length } = stream.headers;
  try {
    const bytes = Number(length) > limit ? undefined : await readBytes(stream, limit);
    if (bytes) return readForm(await new Response(bytes, { headers: { 'content-type': type! } }).formData());
  } catch (cause) {
    throw new BadRequestException('The body is not valid multipart/form-data', {
      cause,
      description: 'Bad Request',
    });
  }
  // The rest is let go by, since a client may not read the answer until it has sent everything.
  stream.resume();
  throw new PayloadTooLargeException(`The body must have at most ${limit} bytes`);
}

async function withFiles(fields: unknown, uploads: readonly Upload[]): Promise<Keyed> {
  const body: Keyed = isRecord(fields) ? { ...fields } : {};
  for (const upload of uploads) {
    const before = own(body, upload.fieldname);
    const file = await fileOf(upload);
    setOwn(body, upload.fieldname, before === undefined ? file : [before, file].flat());
  }
  return body;
}

/** Whether @fastify/multipart has filled the body with its own descriptions of the parts. */
function hasParts({ body, formData }: HttpRequest): boolean {
  const values = formData && isRecord(body) ? Object.values(body).flat() : [];
  return values.some((each) => isRecord(each) && each.fields === body);
}

/** Reads the body for parameters of these types, or takes over what the app's own parser has read. */
export async function readMultipart(request: HttpRequest, defs: readonly Def[]): Promise<void> {
  const uploads = uploadsOf(request);
  if (defs.length === 0) return;
  const stream = request.raw ?? (request as IncomingMessage);
  if (!stream.readableDidRead && !stream.readableEnded && request.body === undefined)
    request.body = await readBody(stream, bodyLimitOf(defs));
  else if (hasParts(request)) request.body = readForm(await request.formData!());
  // Where the body declares no file, the handler takes them with `@UploadedFile()`.
  else if (uploads.length > 0 && defs.some(takesFiles)) request.body = await withFiles(request.body, uploads);
}
