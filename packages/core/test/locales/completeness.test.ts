// If a test here fails for a message that you have added, see "Adding a message" in CONTRIBUTING.md.
import * as locales from '@tt/core/locales';
import { ENGLISH } from '../../src/locales/english.js';
import { keyOf } from '../../src/locales/keys.js';
import { PLACEHOLDER } from '../../src/locales/templates.js';
import { builtInIssues } from './samples.js';
import { messagesInSource } from './source-messages.js';

/** Text in the source that looks like a message, and is only the start of one or part of a programmer's error. */
const NOT_MESSAGES = [
  'does not start with the year',
  'is ambiguous about which is the day and which the month',
  'has no option {}; the option is hidden',
  'is not set',
  'has no method {}',
  'is {}',
  'has a default',
];

/** Messages of types that only ever check, such as the source of a coercion. */
const NEVER_REPORTED = ['type.Any', 'type.Undefined', 'type.Form', 'type.Collection'];

const issues = builtInIssues();
const unique = (list) => [...new Set(list)];

test('each message in the source is among those that the locales translate', () => {
  const templates = Object.values(ENGLISH);
  const isKnown = ({ text }) => {
    const pieces = text.split('{}').map((piece) => piece.replace(/[^\w\s]/g, '\\$&'));
    const pattern = new RegExp(`^${pieces.join('.*')}$`);
    const forms = (template) => [template, template.replace(/\{\w+\|([^|]*)\|[^}]*\}/g, '$1')];
    return NOT_MESSAGES.includes(text) || templates.flatMap(forms).some((form) => pattern.test(form));
  };
  const found = messagesInSource();
  expect(found.length).toBeGreaterThan(templates.length / 2);
  expect(found.filter((each) => !isKnown(each))).toEqual([]);
});

test('each translated message has a sample', () => {
  const met = issues.map(keyOf);
  expect(Object.keys(ENGLISH).filter((key) => !met.includes(key))).toEqual(NEVER_REPORTED);
});

test('issues with the same code and params have the same message', () => {
  const messages = new Map();
  for (const { code, params, message } of issues) {
    const id = JSON.stringify([code, params]);
    messages.set(id, unique([...(messages.get(id) ?? []), message]));
  }
  expect([...messages].filter(([, list]) => list.length > 1)).toEqual([]);
});

describe.each(Object.keys(locales))('%s', (language) => {
  test('translates every built-in issue, even after a trip through JSON', () => {
    const left = JSON.parse(JSON.stringify(issues)).filter((issue) => {
      const message = locales[language](issue);
      return !message || message === issue.message || /\{\w+[|}]/.test(message);
    });
    expect(unique(left.map((issue) => `${keyOf(issue)}: ${issue.message}`))).toEqual([]);
  });

  test('has each message, with the params of the English one that are not English themselves', () => {
    const { TEMPLATES } = jest.requireActual(`../../src/locales/${language}.js`);
    const paramsOf = (templates) =>
      Object.entries(templates).map(([key, template]) => {
        const names = [...template.matchAll(PLACEHOLDER)].map((match) => match[1]);
        return [key, unique(names.filter((name) => !['got', 'detail'].includes(name))).sort()];
      });
    expect(Object.fromEntries(paramsOf(TEMPLATES))).toEqual(Object.fromEntries(paramsOf(ENGLISH)));
  });
});
