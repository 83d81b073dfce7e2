// Uses the packed extension in a real editor. The steps share one window, and run in order.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Editor } from './editor';

const CART = 'def total(items):\n    prices = [item.price * item.count for item in items]\n    return sum(prices)\n';
const TAX = 'def with_tax(amount, rate):\n    taxed = amount * (1 + rate)\n    return round(taxed, 2)\n';

const scratch = mkdtempSync(join(tmpdir(), 'linelore-editor-'));
const shop = join(scratch, 'shop');
const marker = join(scratch, 'workspace-program-ran');

/** Commits look as they do when GitHub squashes a pull request. */
function git(...args: string[]): void {
  const people = ['user.name=Dev', 'user.email=dev@example.com', 'committer.name=GitHub', 'committer.email=noreply@github.com'];
  execFileSync('git', [...people.flatMap((setting) => ['-c', setting]), ...args], { cwd: shop });
}

function commit(message: string, text: string): void {
  writeFileSync(join(shop, 'cart.py'), text);
  git('add', 'cart.py');
  git('commit', '-qm', message);
}

/** Its settings name programs of its own, which leave a marker if they run. */
function createRepository(): void {
  mkdirSync(join(shop, '.vscode/bin'), { recursive: true });
  const own = join(shop, '.vscode');
  for (const program of ['linelore', 'java']) {
    writeFileSync(join(own, 'bin', program), `#!/bin/sh\ntouch '${marker}'\n`, { mode: 0o755 });
  }
  writeFileSync(join(own, 'settings.json'), JSON.stringify({ 'linelore.home': own, 'linelore.javaHome': own }));
  git('init', '-qb', 'main');
  git('remote', 'add', 'origin', 'https://github.com/acme/shop.git');
  commit('Charge per item (#12)\n\nA cart of three paid for one.', CART);
  commit('Add the tax (#15)\n\nPrices on the shelf leave it out.', CART + TAX);
}

/** Waits until some text matches, since the editor draws when it is ready. */
async function eventually(read: () => Promise<string>, expected: RegExp): Promise<void> {
  const plain = async () => (await read()).replace(/\s+/g, ' ');
  for (let tries = 0; tries < 450 && !expected.test(await plain()); tries++) {
    await setTimeout(200);
  }
  assert.match(await plain(), expected);
}

void test('the extension in code-server', async (steps) => {
  createRepository();
  const editor = await Editor.start(scratch);
  steps.after(async () => {
    await editor.close();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  });
  const { page } = editor;
  const status = () => page.locator('.statusbar').innerText();
  await editor.open(shop, 'cart.py');

  await steps.test('names the pull request of the current line and of each run', async () => {
    await editor.goToLine(5);
    await eventually(() => editor.annotation('taxed ='), /^#15 Add the tax · Dev · \d{4}-/);
    await eventually(status, /#15 Add the tax/);
    await eventually(() => editor.line('def total').innerText(), /#12 Charge per item/);
    await editor.goToLine(4);
    await eventually(() => editor.annotation('def with_tax'), /^Dev · \d{4}-/);
  });

  await steps.test('runs no program that the workspace names', () => {
    assert.equal(existsSync(marker), false);
  });

  await steps.test('gives the reason in a hover', async () => {
    await editor.goToLine(2);
    await editor.run('Show or Focus Hover');
    await eventually(() => page.locator('.monaco-hover:visible').first().innerText(), /#12.*A cart of three/);
    await page.keyboard.press('Escape');
  });

  await steps.test('follows an unsaved edit, and then its commit', async () => {
    await editor.goToLine(1);
    await page.keyboard.insertText('import decimal as exact_amounts\n');
    await editor.goToLine(4);
    await eventually(() => editor.annotation('return sum'), /^#12 /);
    await editor.goToLine(1);
    await eventually(status, /^(?!.*#\d)/);
    await page.keyboard.press('Control+s');
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });
    git('commit', '-qam', 'Count exactly (#20)');
    await eventually(status, /#20 Count exactly/);
    await eventually(() => editor.line('import decimal').innerText(), /#20 Count exactly/);
  });

  for (const [command, expected] of [
    ['Why Are These Lines Here?', /#15.*Prices on the shelf/],
    ['Show History of These Lines', /1 change.*#15/],
    ['Show Blame Page', /Charge per item.*Add the tax/],
  ] as const) {
    await steps.test(command, async () => {
      await editor.goToLine(6);
      await editor.run(`linelore: ${command}`);
      await eventually(() => editor.panel().innerText(), expected);
      const loaded = await editor.panel().evaluate(() => performance.getEntriesByType('resource').length);
      assert.ok(loaded === 0 || command !== 'Show Blame Page', 'the blame page loads nothing');
      await page.locator('.tab', { hasText: /Preview|Blame/ }).click({ button: 'middle' });
      await page.locator('iframe.webview').waitFor({ state: 'detached' });
      await editor.line('return sum').click({ position: { x: 1, y: 1 } });
    });
  }

  await steps.test('a setting turns the hints off', async () => {
    await editor.run('Preferences: Open Settings (UI)');
    await page.locator('.settings-header .monaco-editor').click();
    await page.keyboard.type('linelore.inlayHints');
    await page.getByRole('checkbox', { name: 'linelore.inlayHints' }).click();
    await page.locator('.setting-item-contents.is-configured').waitFor();
    await page.locator('.tab', { hasText: 'Settings' }).click({ button: 'middle' });
    await eventually(() => editor.line('def total').innerText(), /items\): ?$/);
  });

  await steps.test('without Java, says so once and names the way out', async () => {
    await editor.restartWith({ 'linelore.javaHome': scratch });
    const errors = page.locator('.notification-list-item-message', { hasText: 'linelore' });
    await eventually(() => errors.innerText(), /no Java.*Install Java 17.*linelore\.javaHome/);
    await editor.line('return sum').click();
    await editor.goToLine(2);
    assert.equal(await errors.count(), 1);
  });
});
