// The HTML report, in a real browser.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { findChromium, NO_CHROMIUM } from '../../scripts/find-chromium.js';
import { numbered, SMALL_WINDOW, skillsIn, usageOf } from '../support/crowded.js';
import { CONFIG, shop, skillText } from '../support/plugins.js';
import { makeScratchFolder, type Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const MARKUP = `</td></script><img src=x onerror="document.title='run'"><b id=planted>`;
const ODD_NAME = `x" onmouseover="document.title='run'" id="planted`;
const LIBRARY: Tree = {
  ...shop({ 'kit-with-a-name-that-is-much-too-long-for-a-phone': { files: skillsIn('skills', numbered('tool', 6)) } }),
  ...skillsIn(`${CONFIG}/skills`, ['deploy', ODD_NAME]),
  [`${CONFIG}/skills/setup/SKILL.md`]: `${skillText('Sets up')}\n\`\`\`sh\nnpm install left-pad '${MARKUP}'\n\`\`\`\n`,
  'project/CLAUDE.md': '- Always use pnpm. Never run npm.\n',
  ...usageOf(['deploy']),
};

const executablePath = findChromium(process.env);
let browser: Browser;

beforeEach(({ skip }) => skip(!executablePath, NO_CHROMIUM));
beforeAll(async () => {
  if (!executablePath && process.env.REQUIRE_CHROMIUM) throw new Error(NO_CHROMIUM);
  if (!executablePath) return;
  const home = makeScratchFolder();
  browser = await chromium.launch({ executablePath, env: { HOME: home, PATH: '/usr/bin:/bin' } });
  browser.on('disconnected', () => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
});
afterAll(() => browser?.close());

async function openReport(files: Tree, options: BrowserContextOptions = {}) {
  const place = placeWith(files, SMALL_WINDOW);
  const url = pathToFileURL((await upskillJson(place, ['report', '--yes'])).path).href;
  const page = await browser.newPage({ offline: true, ...options });
  onTestFinished(() => page.close());
  const faults: string[] = [];
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  page.on('console', (message) => faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(url);
  return { place, page, faults };
}

const shownSkills = (page: Page) => page.locator('tbody tr:visible th').allTextContents();

test('the page shows the audit, loads nothing, and keeps skill text as text', async () => {
  const { place, page, faults } = await openReport(LIBRARY);
  const { skills, totals, listing } = await upskillJson(place, ['audit']);
  expect(await shownSkills(page)).toEqual(skills.map(({ id }) => id));
  expect(await page.locator('dd').first().textContent()).toBe(totals.always.toLocaleString('en'));
  expect(await page.locator('#findings').textContent()).toContain(MARKUP);
  expect(await page.locator('#planted, img').count()).toBe(0);
  expect([await page.title(), faults]).toEqual(['Skill audit: CRITICAL', []]);
  expect(fs.readFileSync(path.join(place.cwd, 'upskill-report.html'), 'utf8')).not.toContain(place.home);

  const [bar, limit] = await Promise.all(['.stack', '.limit'].map((part) => page.locator(part).boundingBox()));
  expect((limit.x - bar.x) / bar.width).toBeCloseTo(listing.budget / listing.wanted, 2);
});

test('the table is filtered and sorted by keyboard alone', async () => {
  const { page } = await openReport(LIBRARY);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('link', { name: 'All skills' }).focus();
  await press('Enter');
  await page.waitForURL(/#skills$/);
  await press('Tab');
  await page.keyboard.type('KIT 03');
  expect(await shownSkills(page)).toEqual([expect.stringMatching(/:tool-03$/)]);
  expect(await page.locator('output').textContent()).toBe('1 of 9');
  await press('ControlOrMeta+a', 'Backspace', 'Tab', 'End');
  expect(await shownSkills(page)).toEqual(['deploy']);

  await press('Home', 'Tab', 'Tab', 'Enter');
  const byName = await shownSkills(page);
  expect([byName[0], byName.at(-1)]).toEqual(['deploy', ODD_NAME]);
  await press('Space');
  expect(await shownSkills(page)).toEqual(byName.toReversed());
  await press('Tab', 'Tab', 'Tab', 'Enter');
  const always = (await page.locator('tbody td:nth-child(4)').allTextContents()).map(Number);
  expect(always).toEqual(always.toSorted((a, b) => b - a));
  expect(await page.locator('[aria-sort=descending]').allTextContents()).toEqual(['Always']);
});

test.each<[string, Tree, BrowserContextOptions, string]>([
  ['light', LIBRARY, { colorScheme: 'light' }, 'rgb(245, 245, 242)'],
  ['dark', LIBRARY, { colorScheme: 'dark' }, 'rgb(19, 21, 24)'],
  ['on a phone', LIBRARY, { viewport: { width: 320, height: 640 } }, 'rgb(245, 245, 242)'],
  ['with no skills', {}, {}, 'rgb(245, 245, 242)'],
])('the page is accessible and fits its window: %s', async (_, files, options, background) => {
  const { page, faults } = await openReport(files, options);
  expect(faults).toEqual([]);
  expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(background);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(page.viewportSize().width);
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
});

test('without scripts, every row shows and the filters do not', async () => {
  const { page } = await openReport(LIBRARY, { javaScriptEnabled: false });
  expect([(await shownSkills(page)).length, await page.locator('#words').isVisible()]).toEqual([9, false]);
});
