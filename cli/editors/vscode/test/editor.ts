import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, type Locator, type Page, chromium } from 'playwright-core';

const TIMEOUT_MS = 90_000;
const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'workbench.editor.useModal': 'off',
};

/** A code-server of our own on loopback, with the packed extension, in a headless Chromium. */
export class Editor {
  private constructor(
    private readonly folder: string,
    private readonly server: ChildProcess,
    private readonly browser: Browser,
    private readonly address: string,
    readonly page: Page,
  ) {}

  /** Keeps everything that it writes in a folder. */
  static async start(folder: string, settings: object = {}): Promise<Editor> {
    const env = { ...process.env, HOME: folder, XDG_CONFIG_HOME: folder, EXTENSIONS_GALLERY: '{}', LINELORE_OFFLINE: '1' };
    const data = ['--user-data-dir', join(folder, 'data'), '--extensions-dir', join(folder, 'extensions')];
    execFileSync('code-server', [...data, '--install-extension', resolve('../../target/linelore.vsix')], { env });
    writeSettings(join(folder, 'data/User'), { ...QUIET, ...settings });
    const flags = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust'];
    const server = spawn('code-server', [...data, ...flags, '--auth', 'none', '--bind-addr', '127.0.0.1:0'], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
      detached: true,
    });
    const address = await addressIn(server.stdout);
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? onPath('chromium'),
      args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 640 } });
    page.setDefaultTimeout(TIMEOUT_MS);
    return new Editor(folder, server, browser, address, page);
  }

  /** Loads the window again, with these settings of the machine. */
  async restartWith(settings: object): Promise<void> {
    writeSettings(join(this.folder, 'data/Machine'), settings);
    await this.page.reload();
  }

  async open(workspace: string, file: string): Promise<void> {
    const payload = JSON.stringify([['openFile', `vscode-remote://${new URL(this.address).host}${join(workspace, file)}`]]);
    await this.page.goto(`${this.address}?${new URLSearchParams({ folder: workspace, payload }).toString()}`);
    await this.page.locator('.view-line').first().click({ position: { x: 1, y: 1 } });
  }

  async goToLine(line: number): Promise<void> {
    await this.page.keyboard.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${String(line)}`);
    await this.page.keyboard.press('Enter');
  }

  /** Runs a command of the palette. */
  async run(title: string): Promise<void> {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
  }

  /** Returns a line's code and inlay hint. */
  line(text: string): Locator {
    return this.page.locator('.view-line', { hasText: new RegExp(text.replaceAll(' ', '\\s')) });
  }

  /** Returns what a decoration adds to a line, which is CSS content and no text of the page. */
  async annotation(text: string): Promise<string> {
    const contents = await this.line(text)
      .locator('span')
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span, '::after').content));
    return contents.filter((content) => content !== 'none').join('').replaceAll('"', '');
  }

  /** Returns the body of the one webview that is open. */
  panel(): Locator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame').locator('body');
  }

  async close(): Promise<void> {
    await this.browser.close();
    if (this.server.pid !== undefined) {
      process.kill(-this.server.pid, 'SIGKILL');
      await once(this.server, 'exit');
    }
  }
}

function writeSettings(folder: string, settings: object): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings));
}

async function addressIn(log: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(log)) {
    const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    if (address) {
      log.resume();
      return address[0];
    }
  }
  throw new Error('code-server ended before it listened');
}

function onPath(program: string): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, program)).find((path) => existsSync(path)) ?? program;
}
