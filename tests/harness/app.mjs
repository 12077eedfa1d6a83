// The real app under WebKit's WebDriver, on a display and in folders of its own.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Desktop } from './desktop.mjs';
import { sleep, until } from './wait.mjs';

const binaries = process.env.EDGEWISE_BIN ?? new URL('../../target/release', import.meta.url).pathname;

/** The cells of a file's first page by id, as the command line reads them. */
export function cells(file) {
  const json = execFileSync(path.join(binaries, 'edgewise-cli'), ['inspect', file, '--json'], { encoding: 'utf8' });
  return Object.fromEntries(JSON.parse(json).pages[0].cells.map((cell) => [cell.id, cell]));
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class App {
  /** A display and a home folder, both removed when the test ends. The app starts with `launch`. */
  static async prepare(test, { size = [1280, 800], env = {} } = {}) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'edgewise-'));
    const app = Object.assign(new App(), { folder, data: path.join(folder, 'data'), env });
    app.desktop = await Desktop.start(size);
    app.desktop.release = (count, input) => app.awaitRelease(count, input);
    test.after(async () => {
      if (process.env.EDGEWISE_SCREENSHOTS) await app.screenshot(test.name);
      await app.kill();
      app.desktop.stop();
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    });
    return app;
  }

  /** Copies a file from `tests/fixtures` into the test's folder, and returns its new path. */
  fixture(name) {
    const copy = path.join(this.folder, name);
    fs.copyFileSync(new URL(`../fixtures/${name}`, import.meta.url), copy);
    return copy;
  }

  async launch(...args) {
    const port = await freePort();
    const env = {
      ...this.desktop.env,
      ...Object.fromEntries(['CONFIG', 'DATA'].map((kind) => [`XDG_${kind}_HOME`, path.join(this.folder, kind)])),
      EDGEWISE_DATA: this.data,
      TAURI_WEBVIEW_AUTOMATION: 'true',
      // With no session bus, the app cannot hand its files to the user's own running copy.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      LANGUAGE: 'en_US',
      ...this.env,
    };
    const stdio = ['ignore', 'ignore', process.env.EDGEWISE_LOG ? 'inherit' : 'ignore'];
    this.driver = spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio, cwd: this.folder, detached: true });
    this.url = `http://127.0.0.1:${port}`;
    await until('the driver answers', () => this.command('GET', '/status'));
    const options = { binary: path.join(binaries, 'edgewise'), args };
    const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options } };
    this.url += `/session/${(await this.command('POST', '/session', { capabilities })).sessionId}`;
    await until('the chrome shows', () => this.script(() => document.querySelector('[role=application]') !== null));
  }

  // WebKit queues keys apart from the pointer, so on a busy machine a key would overtake the end of a drag.
  async awaitRelease(count, input) {
    const heard = () =>
      this.script(() => {
        if (window.releases === undefined) addEventListener('pointerup', () => window.releases++, true);
        return (window.releases ??= 0);
      });
    const before = await heard();
    await input();
    // The click may have closed the window, or gone to a native dialog.
    for (let tries = 0; tries < 100 && (await heard().catch(() => Infinity)) < before + count; tries++) await sleep(20);
  }

  /** Kills the app with no warning, as a crash would. */
  async kill() {
    if (!this.driver) return;
    process.kill(-this.driver.pid, 'SIGKILL');
    await once(this.driver, 'exit');
    this.driver = undefined;
  }

  async command(method, route, body) {
    const response = await fetch(this.url + route, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }

  /** Runs a function in the page, and returns its result. */
  script(action, ...args) {
    return this.command('POST', '/execute/sync', { script: `return (${action})(...arguments)`, args });
  }

  /** Waits for a visible element, with this text or accessible name if one is given, and returns its box. */
  find(selector, name) {
    const probe = (selector, name) => {
      for (const element of document.querySelectorAll(selector)) {
        const names = [element.ariaLabel, element.title, element.textContent.trim()];
        if (name && !names.some((text) => text?.startsWith(name))) continue;
        element.scrollIntoView({ block: 'nearest' });
        const { left, top, right, bottom } = element.getBoundingClientRect();
        if (right > left) return { left, top, right, bottom, x: (left + right) / 2, y: (top + bottom) / 2 };
      }
    };
    return until(`${selector} "${name ?? ''}" shows`, () => this.script(probe, selector, name ?? null));
  }

  /** Clicks a button, tab or menu item by its name, with the real pointer. */
  async press(name) {
    await this.desktop.click(await this.find('button, [role^=menuitem], [role=tab], [role=option]', name));
  }

  /** Waits until the canvas shows a colour, in a box that passes `test`, and returns the box. */
  async see(colour, test = () => true) {
    const canvas = await this.find('[role=application]');
    let before;
    return until(`the canvas shows ${colour} as expected`, async () => {
      const box = await this.desktop.locate(colour, canvas);
      // On a busy machine a page is drawn in pieces, so the box must be the same in two looks.
      const isStill = isDeepStrictEqual(box, before);
      before = box;
      return box && isStill && test(box) && box;
    });
  }

  /** Keeps a picture of the display if `EDGEWISE_SCREENSHOTS` names a folder. */
  async screenshot(name) {
    const folder = process.env.EDGEWISE_SCREENSHOTS;
    if (!folder) return;
    // The display lags behind the page. Nothing is asserted of the picture, so a pause will do.
    await sleep(700);
    await this.desktop.screenshot(path.join(folder, `${name.replace(/\W+/g, '-')}.png`));
  }
}
