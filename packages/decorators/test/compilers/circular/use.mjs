// Loads two models that import each other, starting from the one named, and prints what they make of some input.
//   node use.mjs <folder> horse|owner
import { pathToFileURL } from 'node:url';

const [folder, first] = process.argv.slice(2);
const load = (name) => import(pathToFileURL(`${folder}/${name}.js`));
await load(first);
const { Horse } = await load('horse');
const { Owner } = await load('owner');

const { owner } = new Horse({ name: 'Fig', owner: { name: 'Ann' } });
owner.buy({ name: 'Juniper' });
const { issues } = Owner.safeParse({ name: 'Ann', favourite: { name: 'Fig', owner: { name: 1 } } });
console.log(JSON.stringify([owner instanceof Owner, owner.favourite instanceof Horse, issues[0].path]));
