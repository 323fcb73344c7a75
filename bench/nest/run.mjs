// Requests per second of one Nest app on loopback, with each pipe: node bench/nest/run.mjs [--quick]
import { fork } from 'node:child_process';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import autocannon from 'autocannon';
import ts from 'typescript';
import { TIMED, verify } from './requests.mjs';

const { values: flags } = parseArgs({ options: { quick: { type: 'boolean' } } });
const { warmUp, rounds, seconds } = flags.quick
  ? { warmUp: 0.2, rounds: 1, seconds: 0.3 }
  : { warmUp: 1.2, rounds: 3, seconds: 0.5 };
const CONNECTIONS = 10;

/** Compiles the app with one library's models, and gives its entry. */
function compile(library) {
  const folder = new URL(`../.tmp/nest/${library}/`, import.meta.url);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(new URL('package.json', folder), '{ "type": "module" }');
  const compilerOptions = {
    target: 'ES2022',
    module: 'ES2022',
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  for (const [output, source] of Object.entries({ app: 'app', models: library })) {
    const text = fs.readFileSync(new URL(`${source}.ts`, import.meta.url), 'utf8');
    fs.writeFileSync(
      new URL(`${output}.js`, folder),
      ts.transpileModule(text, { compilerOptions }).outputText,
    );
  }
  return new URL('app.js', folder);
}

/** A server ends when its channel to this process closes, however that comes about. */
function start(library, platform) {
  const name = `${library} on ${platform}`;
  const child = fork(compile(library), [platform], { stdio: ['ignore', 2, 2, 'ipc'] });
  return new Promise((resolve, reject) => {
    child.once('message', (origin) => resolve({ name, origin, stop: () => child.disconnect() }));
    child.once('exit', () => reject(new Error(`The server of ${name} did not start`)));
  });
}

async function rate({ name, origin }, { request: { path, ...request }, status }, duration) {
  const options = { ...request, url: origin + path, connections: CONNECTIONS, duration, sampleInt: 50 };
  const { statusCodeStats, errors, start, finish } = await autocannon(options);
  const { [status]: answered, ...others } = statusCodeStats;
  if (errors > 0 || Object.keys(others).length > 0)
    throw new Error(`${name} failed under load at ${path}: ${JSON.stringify({ errors, statusCodeStats })}`);
  return ((answered?.count ?? 0) * 1000) / (finish - start);
}

/** The median rate of each server. They take turns, so that a slow spell of the machine falls on both. */
async function compare(servers, timed) {
  for (const server of servers) await rate(server, timed, warmUp);
  const rates = servers.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, server] of servers.entries()) rates[at].push(await rate(server, timed, seconds));
  }
  return rates.map((each) => each.toSorted((a, b) => a - b)[rounds >> 1]);
}

const rows = [];
for (const platform of ['Express', 'Fastify']) {
  console.error(`${platform}…`);
  const servers = await Promise.all(['tt', 'class-validator'].map((library) => start(library, platform)));
  for (const server of servers) await verify(server);
  for (const [title, timed] of Object.entries(TIMED)) {
    const [ours, theirs] = await compare(servers, timed);
    const figures = [ours, theirs].map((each) => Number(each.toPrecision(3)).toLocaleString('en'));
    rows.push([platform, title, ...figures, `${(ours / theirs).toFixed(2)}×`]);
  }
  for (const server of servers) server.stop();
}

const head = ['server', 'request', '`ModelPipe`, requests/s', '`ValidationPipe`, requests/s', 'ratio'];
for (const row of [head, ['---', '---', '---:', '---:', '---:'], ...rows])
  console.log(`| ${row.join(' | ')} |`);
