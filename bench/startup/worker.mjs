// Prints the CPU time that loading one file takes, in milliseconds: node worker.mjs <file>
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { cpuTime } from '../harness/time.mjs';

const [file] = process.argv.slice(2);
const start = cpuTime();
if (file.endsWith('.cjs')) createRequire(import.meta.url)(file);
else await import(pathToFileURL(file).href);
console.log((cpuTime() - start) / 1e6);
