// Builds and verifies one suite in a copy of the benchmark, and lists its cells: node prepare.mjs <suite> <options>
import { COMPARED } from './suites.mjs';

const [name, settings] = process.argv.slice(2);
const options = JSON.parse(settings);
console.log(JSON.stringify(await COMPARED[name].cellsOf({ ...options, only: new RegExp(options.only) })));
