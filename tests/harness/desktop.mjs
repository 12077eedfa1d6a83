// A private X display with a window manager, real input and screenshots.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { sleep, until } from './wait.mjs';

const run = promisify(execFile);

export class Desktop {
  static async start([width, height]) {
    const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', `${width}x${height}x24`], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [number] = await once(server.stdout, 'data');
    const desktop = Object.assign(new Desktop(), { width, height, server });
    desktop.env = { ...process.env, DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: 'x11' };
    const config = new URL('openbox.xml', import.meta.url).pathname;
    desktop.manager = spawn('openbox', ['--config-file', config], { env: desktop.env, stdio: 'ignore' });
    await until('the window manager runs', () => desktop.xdotool('get_num_desktops'));
    return desktop;
  }

  stop() {
    this.manager.kill();
    this.server.kill();
  }

  async xdotool(...words) {
    return (await run('xdotool', words.map(String), { env: this.env })).stdout.trim();
  }

  /** Presses keys in turn, such as `ctrl+s` or `Return`. */
  keys(...keys) {
    return this.xdotool('key', '--delay', 60, ...keys);
  }

  type(text) {
    return this.xdotool('type', '--delay', 40, '--', text);
  }

  move({ x, y }) {
    return this.xdotool('mousemove', Math.round(x), Math.round(y));
  }

  async click(point, { button = 1, count = 1 } = {}) {
    await this.move(point);
    await this.release(button <= 3 ? count : 0, () => this.xdotool('click', '--repeat', count, '--delay', 60, button));
  }

  async drag(from, to, steps = 6) {
    await this.move(from);
    await sleep(100);
    await this.xdotool('mousedown', 1);
    for (let step = 1; step <= steps; step++) {
      await sleep(30);
      await this.move({ x: from.x + ((to.x - from.x) * step) / steps, y: from.y + ((to.y - from.y) * step) / steps });
    }
    await this.release(1, () => this.xdotool('mouseup', 1));
  }

  /** Runs input that releases a button `count` times. An app replaces this, to wait until its page has heard. */
  release(count, input) {
    return input();
  }

  /** The title of the window with the focus. */
  title() {
    return this.xdotool('getactivewindow', 'getwindowname');
  }

  // The driver's own screenshots leave out the canvas, so these come from the display.
  screenshot(path) {
    return run('import', ['-window', 'root', path], { env: this.env });
  }

  /** The box around the pixels of a colour such as `#ff0000`, with its middle as `x` and `y`, or nothing. */
  async locate(colour, area = { left: 0, top: 0, right: this.width, bottom: this.height }) {
    const options = { env: this.env, encoding: 'buffer', maxBuffer: 1 << 26 };
    const { stdout: pixels } = await run('import', ['-window', 'root', '-depth', '8', 'rgb:-'], options);
    const wanted = parseInt(colour.slice(1), 16);
    let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
    for (let y = Math.ceil(area.top); y < Math.floor(area.bottom); y++) {
      for (let x = Math.ceil(area.left); x < Math.floor(area.right); x++) {
        if (pixels.readUIntBE((y * this.width + x) * 3, 3) !== wanted) continue;
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
      }
    }
    return right < 0 ? undefined : { left, top, right, bottom, x: (left + right) / 2, y: (top + bottom) / 2 };
  }
}
