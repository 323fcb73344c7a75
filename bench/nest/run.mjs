// Requests per second of one Nest app on loopback, with each pipe: node bench/nest/run.mjs [--quick]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import autocannon from 'autocannon';
import { figure, table, times } from '../harness/figures.mjs';
import { writeScratch } from '../harness/processes.mjs';
import { median } from '../harness/time.mjs';
import { transpile } from '../harness/typescript.mjs';
import { TIMED, verify } from './requests.mjs';

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' } } });
const { warmUp, rounds, seconds } = flags.quick
  ? { warmUp: 0.2, rounds: 1, seconds: 0.3 }
  : { warmUp: 1.2, rounds: 5, seconds: 0.3 };
const CONNECTIONS = 10;

/** Compiles the app with one library's models, and gives its entry. */
function compile(library) {
  const compiled = (name) =>
    transpile(fs.readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8'), 'legacy');
  writeScratch(`nest/${library}/package.json`, '{ "type": "module" }');
  writeScratch(`nest/${library}/models.js`, compiled(library));
  return writeScratch(`nest/${library}/app.js`, compiled('app'));
}

/** A server ends when its channel to this process closes, however that comes about. */
function start(library, platform) {
  const name = `${library} on ${platform}`;
  const child = fork(compile(library), [platform], { stdio: ['ignore', 2, 2, 'ipc'] });
  async function cpuMicroseconds() {
    child.send('usage');
    const [{ user, system }] = await once(child, 'message');
    return user + system;
  }
  return new Promise((resolve, reject) => {
    child.once('message', (origin) =>
      resolve({ name, origin, cpuMicroseconds, stop: () => child.disconnect() }),
    );
    child.once('exit', () => reject(new Error(`The server of ${name} did not start`)));
  });
}

async function load({ name, origin, cpuMicroseconds }, { request: { path, ...request }, status }, duration) {
  const options = { ...request, url: origin + path, connections: CONNECTIONS, duration, sampleInt: 50 };
  const before = await cpuMicroseconds();
  const { statusCodeStats, errors, start, finish } = await autocannon(options);
  const { [status]: answered, ...others } = statusCodeStats;
  if (errors > 0 || Object.keys(others).length > 0)
    throw new Error(`${name} failed under load at ${path}: ${JSON.stringify({ errors, statusCodeStats })}`);
  const count = answered?.count ?? 0;
  return { rate: (count * 1000) / (finish - start), cpu: ((await cpuMicroseconds()) - before) / count };
}

/** The medians of each server. They take turns, so that a slow spell of the machine falls on both. */
async function compare(servers, timed) {
  for (const server of servers) await load(server, timed, warmUp);
  const runs = servers.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, server] of servers.entries()) runs[at].push(await load(server, timed, seconds));
  }
  return runs.map((each) => ({
    rate: median(each.map(({ rate }) => rate)),
    cpu: median(each.map(({ cpu }) => cpu)),
  }));
}

const rows = [];
for (const platform of ['Express', 'Fastify']) {
  console.error(`${platform}…`);
  const servers = await Promise.all(['tt', 'class-validator'].map((library) => start(library, platform)));
  for (const server of servers) await verify(server);
  for (const [title, timed] of Object.entries(TIMED)) {
    const [ours, theirs] = await compare(servers, timed);
    rows.push([
      platform,
      title,
      figure(ours.rate),
      figure(theirs.rate),
      times(ours.rate / theirs.rate),
      `${figure(ours.cpu)} / ${figure(theirs.cpu)}`,
    ]);
  }
  for (const server of servers) server.stop();
}

// On a busy machine the server's CPU time is steadier than its rate.
const head = [
  'server',
  'request',
  '`ModelPipe`, requests/s',
  '`ValidationPipe`, requests/s',
  'ratio',
  'CPU µs a request',
];
console.log(table(head, rows, 2));
