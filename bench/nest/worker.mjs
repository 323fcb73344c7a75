// Starts one server on loopback, verifies it, and loads it: node worker.mjs <app> <platform> <requests to warm up> <timed>
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { TIMED, verify } from './requests.mjs';

const CONNECTIONS = 10;
const [app, platform, warmUp, count] = process.argv.slice(2);
const name = `${app} on ${platform}`;

// The server ends when its channel to this process closes, however that comes about.
const server = fork(app, [platform], { stdio: ['ignore', 2, 2, 'ipc'] });
const origin = await new Promise((resolve, reject) => {
  server.once('message', resolve);
  server.once('exit', () => reject(new Error(`The server of ${name} did not start`)));
});

async function cpuMicroseconds() {
  server.send('usage');
  const [{ user, system }] = await once(server, 'message');
  return user + system;
}

async function load({ request: { path, ...request }, status }, amount) {
  // autocannon notices the end only at its next sample, so samples must be frequent.
  const options = { ...request, url: origin + path, connections: CONNECTIONS, amount, sampleInt: 5 };
  const before = await cpuMicroseconds();
  const { statusCodeStats, errors, start, finish } = await autocannon(options);
  const { [status]: answered, ...others } = statusCodeStats;
  if (errors > 0 || answered?.count !== amount || Object.keys(others).length > 0)
    throw new Error(`${name} failed under load at ${path}: ${JSON.stringify({ errors, statusCodeStats })}`);
  return { rate: (amount * 1000) / (finish - start), cpu: ((await cpuMicroseconds()) - before) / amount };
}

// This sends bad requests too, so the server has refused some before it is timed.
await verify({ name, origin });
const results = {};
for (const [title, timed] of Object.entries(TIMED)) {
  await load(timed, Number(warmUp));
  results[title] = await load(timed, Number(count));
}
server.disconnect();
console.log(JSON.stringify(results));
