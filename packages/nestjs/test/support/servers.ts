// Runs programs against the built package and a real Nest, each in a process of its own.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(__dirname, '../../../..');

export const COMBINATIONS = [
  [11, 'express'],
  [11, 'fastify'],
  [12, 'express'],
  [12, 'fastify'],
] as const;

/** A scratch project that sees one major of Nest. The package is copied in, since a link would find the root's. */
export function project(major) {
  const scratch = path.join(__dirname, major === 11 ? '../nest-11' : '..', '.tmp');
  fs.mkdirSync(scratch, { recursive: true });
  const folder = fs.mkdtempSync(path.join(scratch, 'nest-'));
  for (const part of ['package.json', 'dist']) {
    const copy = path.join(folder, 'node_modules/@tt/nestjs', part);
    fs.cpSync(path.join(root, 'packages/nestjs', part), copy, { recursive: true });
  }
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

export function remove(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
}

/** Starts a server, and resolves once it has printed its address. */
export async function serve(script, args) {
  const child = spawn(process.execPath, [script, ...args], { env: { ...process.env, NO_COLOR: '1' } });
  const closed = new Promise((resolve) => child.on('close', resolve));
  let output = '';
  const origin = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const found = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec((output += chunk));
        if (found) resolve(found[1]);
      });
    }
    closed.then(() => reject(new Error(`The server stopped:\n${output}`)));
  });

  /** Sends a request such as `POST /products`, with text exactly as given. */
  async function sendText(line, body?, type = 'application/json') {
    const [method, url] = line.split(' ');
    // A kept connection can time out unnoticed while a test waits for the validator.
    const headers = { connection: 'close', ...(body !== undefined && { 'content-type': type }) };
    const response = await fetch(origin + url, { method, headers, body });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, text, body: isJson ? JSON.parse(text) : undefined };
  }

  return {
    origin,
    sendText,
    send: (line, body?) => sendText(line, JSON.stringify(body)),
    output: () => output,
    stop: () => (child.kill(), closed),
  };
}
