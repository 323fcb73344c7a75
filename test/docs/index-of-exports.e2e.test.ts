import { publicExports, read } from './samples';

const sections = read('docs/exports.md').split(/^## /m).slice(1);
const entriesOf = (section) => section.split('\n').filter((line) => line.startsWith('- '));

test('the index has each export once, under its package, and no other name', () => {
  const listed = sections.flatMap((section) => {
    const [, specifier] = /^`(.+)`/.exec(section);
    const names = entriesOf(section).flatMap((entry) => entry.split(':')[0].match(/\w+/g));
    return names.map((name) => `${specifier} ${name}`);
  });
  expect(listed.sort()).toEqual(publicExports.map(({ specifier, name }) => `${specifier} ${name}`).sort());
});

test('each entry of the index has a few words and a link to the manual', () => {
  const entries = sections.flatMap(entriesOf);
  expect(entries.filter((entry) => !/`: .+\. \[.+\]\([\w-]+\.md(#[\w-]+)?\)$/.test(entry))).toEqual([]);
});
