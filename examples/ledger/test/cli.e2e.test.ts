import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ledger-'));
const file = path.join(folder, 'ledger.json');
afterAll(() => fs.rmSync(folder, { recursive: true }));

const run = (...args) =>
  spawnSync(process.execPath, [path.join(__dirname, '../dist/cli.js'), file, ...args], { encoding: 'utf8' });

test('the command keeps accounts in a file, shows no PIN, and changes nothing when it refuses', () => {
  expect(run('open', 'rainy', 'Ada', 'tulip', '2.5').status).toBe(0);
  expect(run('add', 'rainy', '12.50').status).toBe(0);
  expect(run('add', 'rainy', '-20.00')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('overdrawn'),
  });
  const { stdout } = run('show');
  expect(JSON.parse(stdout).accounts.rainy).toMatchObject({ balance: '12.50', interest_rate: 2.5 });
  expect([stdout.includes('tulip'), fs.readFileSync(file, 'utf8').includes('tulip')]).toEqual([false, true]);
});
