// Times one program of the app: node worker.mjs <file> <seed> <requests to warm up> <rounds>
import { showBadInput } from '../harness/method.mjs';
import { timePerCall } from '../harness/time.mjs';
import { appOf } from './classes.mjs';

const [file, ...numbers] = process.argv.slice(2);
const [seed, warmUp, rounds] = numbers.map(Number);
const { parsers } = await import(`../.tmp/app/${file}`);
const { requests, badRequests } = appOf(seed);
const work = ({ route, body }) => parsers[route](body);

showBadInput(work, requests, badRequests, 2);
console.log(timePerCall(work, requests, rounds, warmUp / requests.length));
