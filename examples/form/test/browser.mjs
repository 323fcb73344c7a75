import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { serve } from '../serve.mjs';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    names.map((name) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!found) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to its executable');
  return found;
}

/** Runs in the page, before its own scripts. */
function watch() {
  Object.assign(globalThis, { violations: [], evaluations: 0 });
  globalThis.addEventListener('securitypolicyviolation', (event) =>
    globalThis.violations.push(event.violatedDirective),
  );
  globalThis.Function = new Proxy(Function, {
    construct: (...given) => (globalThis.evaluations++, Reflect.construct(...given)),
  });
}

async function submit(page, fields) {
  for (const [name, text] of Object.entries(fields)) await page.fill(`#${name}`, text);
  await page.click('[type=submit]');
  const beside = (spans) => spans.map((span) => [span.previousElementSibling.name, span.textContent]);
  return Object.fromEntries((await page.$$eval('form span', beside)).filter(([, message]) => message));
}

const MARKUP = '<img src=x onerror="document.title=1">';

test('the sign-up page in Chromium', async (t) => {
  const executablePath = findChromium();
  const { server, url } = await serve(0);
  t.after(() => server.close());
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  t.after(() => browser.close());

  for (const [title, query, holds] of [
    ['with no policy it compiles', '', (seen) => seen.evaluations > 1 && seen.violations === 0],
    [
      'under a strict policy it asks once and interprets',
      '?csp',
      (seen) => seen.evaluations === 1 && seen.violations > 0,
    ],
    [
      'with compile: false there is no violation',
      '?csp&interpreted',
      (seen) => seen.evaluations + seen.violations === 0,
    ],
  ]) {
    await t.test(title, async () => {
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      await page.addInitScript(watch);
      await page.goto(url + query);

      const messages = await submit(page, {
        name: '  ',
        email: 'nonsense',
        age: '12',
        password: 'long enough 1',
        again: 'other',
      });
      assert.deepEqual(Object.keys(messages), ['name', 'email', 'age', 'again', 'terms']);
      assert.equal(messages.name, 'must not be empty');
      assert.equal(messages.age, 'must be at least 13');
      assert.equal(messages.again, 'must be the same as the password');

      await page.check('#terms');
      assert.deepEqual(
        await submit(page, { name: MARKUP, email: 'a@example.org', age: '30', again: 'long enough 1' }),
        {},
      );
      const shown = JSON.stringify({
        name: MARKUP,
        email: 'a@example.org',
        age: 30,
        guests: [],
        news: true,
        terms: true,
      });
      assert.equal(await page.textContent('output'), `Welcome, ${MARKUP}. ${shown}`);
      assert.equal(await page.locator('img').count(), 0);

      const seen = await page.evaluate(() => ({
        evaluations: globalThis.evaluations,
        violations: globalThis.violations.length,
      }));
      assert.ok(holds(seen), JSON.stringify(seen));
      assert.deepEqual(errors, []);
    });
  }

  await t.test(
    'a nested list, a checkbox, a local time and a file are read as the browser sends them',
    async () => {
      const page = await browser.newPage();
      await page.goto(`${url}?csp`);
      const choose = (name, mimeType) =>
        page.setInputFiles('#photo', { name, mimeType, buffer: Buffer.from('x') });
      for (let count = 0; count < 3; count++) await page.click('#add-guest');
      await page.click('fieldset:nth-child(2) button');
      await page.check('#terms');
      await page.uncheck('#news');
      await choose('notes.txt', 'text/plain');

      const person = { name: 'Ada', email: 'a@example.org' };
      const messages = await submit(page, {
        ...person,
        password: 'long enough 1',
        again: 'long enough 1',
        arrival: '2030-05-17T18:30',
        'guests-0-name': 'Bo',
        'guests-0-age': '7',
        'guests-2-name': 'Cy',
      });
      assert.deepEqual(messages, {
        photo: 'must be a file of type image/*',
        'guests[2][age]': 'is required',
      });

      await choose('me.png', 'image/png');
      assert.deepEqual(await submit(page, { 'guests-2-age': '41' }), {});
      assert.deepEqual(JSON.parse((await page.textContent('output')).replace('Welcome, Ada. ', '')), {
        ...person,
        arrival: '2030-05-17T18:30',
        photo: 'me.png',
        guests: [
          { name: 'Bo', age: 7 },
          { name: 'Cy', age: 41 },
        ],
        news: false,
        terms: true,
      });
    },
  );
});
