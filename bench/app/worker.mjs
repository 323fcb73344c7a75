// Times one program of the app: node worker.mjs <file> <seed> <rounds>
import { showBadInput } from '../harness/method.mjs';
import { timePerCall } from '../harness/time.mjs';
import { appOf } from './classes.mjs';

// Each class has code of its own for V8 to optimise, which takes far longer than for one schema.
const WARM_UP = 1500e6;

const [file, seed, rounds] = process.argv.slice(2);
const { parsers } = await import(`../.tmp/app/${file}`);
const { requests, badRequests } = appOf(Number(seed));
const work = ({ route, body }) => parsers[route](body);

showBadInput(work, requests, badRequests);
console.log(timePerCall(work, requests, Number(rounds), WARM_UP));
