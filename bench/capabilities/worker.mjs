// Runs one job in a process of its own, verifies its result, and prints its figures.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { digest } from './digest.mjs';
import * as jobs from './jobs.mjs';

/** On Linux, `maxRSS` starts at the size of the parent process, so the kernel's own figure is read. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]);
}

const { job, expected, ...options } = JSON.parse(process.argv[2]);
jobs.refuseBadInput();
const work = jobs[job](options);
const [began, used] = [performance.now(), process.cpuUsage()];
const result = await work();
const wallMs = performance.now() - began;
const { user, system } = process.cpuUsage(used);
const peakMb = (peakKilobytes() * 1024) / 1e6;
assert.equal(digest(result), expected);
console.log(JSON.stringify({ wallMs, cpuMs: (user + system) / 1000, peakMb }));
