// Fingers, a pen and a trackpad on the real window. Points are `[x, y]` in the window.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { sleep, until } from '../harness/wait.mjs';

const [DOWN, MOVE, UP, HOVER] = [0, 1, 2, 3];
// Gestures are told apart by their timing, so these waits are a part of the input.
/** After this long, a press is a long one, and a tap doubles no earlier one. */
const LONG_MS = 500;
/** Fingers that rest this long before they lift fling nothing. */
const REST_MS = 150;

let library;

function buildDigitizer() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'digitizer-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true }));
  const gtk = execFileSync('pkg-config', ['--cflags', '--libs', 'gtk+-3.0'], { encoding: 'utf8' }).trim().split(' ');
  const [source, built] = [new URL('digitizer.c', import.meta.url).pathname, path.join(folder, 'digitizer.so')];
  execFileSync('cc', ['-shared', '-fPIC', '-Wall', '-Werror', source, '-o', built, ...gtk]);
  return built;
}

/** Runs in the page, and tells how many touches and presses have begun and ended, and where the last one moved to. */
function heard() {
  if (!window.heard) {
    window.heard = { down: 0, up: 0 };
    const on = (type, note) => addEventListener(type, note, true);
    on('touchstart', (event) => (window.heard.down += event.changedTouches.length));
    on('touchmove', ({ changedTouches: [touch] }) => (window.heard.at = [touch.clientX, touch.clientY]));
    on('touchend', (event) => (window.heard.up += event.changedTouches.length));
    on('pointerup', ({ pointerType }) => pointerType === 'pen' && window.heard.up++);
  }
  return window.heard;
}

export class Hands {
  #app;
  #contacts = 0;
  #lastTap = [NaN, NaN];

  /** Has the app load the digitizer when it is launched. */
  constructor(app) {
    this.#app = app;
    Object.assign(app.env, { LD_PRELOAD: (library ??= buildDigitizer()), DIGITIZER: path.join(app.folder, 'pipe') });
    execFileSync('mkfifo', [app.env.DIGITIZER]);
  }

  /** Plays events at once, and waits until the page has heard so many more contacts go `down` and `up`. */
  async #play(events, { down = 0, up = 0 } = {}) {
    const before = await this.#app.script(heard);
    fs.appendFileSync(this.#app.env.DIGITIZER, events.map((event) => `${event.flat().join(' ')}\n`).join(''));
    await this.#await((now) => now.down >= before.down + down && now.up >= before.up + up);
  }

  #await(test) {
    return until('the page has heard the input', async () => test(await this.#app.script(heard)));
  }

  /** The events of fingers that follow their paths together. */
  #touch(paths) {
    const ids = paths.map(() => ++this.#contacts);
    const all = (phase, step) => paths.map((points, n) => ['finger', phase, ids[n], points.at(step), 0]);
    return { down: all(DOWN, 0), moves: paths[0].slice(1).flatMap((_, step) => all(MOVE, step + 1)), up: all(UP, -1) };
  }

  /** Taps with a finger on each point. */
  async tap(...points) {
    const [[x, y], [lastX, lastY]] = [points[0], this.#lastTap];
    if (Math.hypot(x - lastX, y - lastY) < 40) await sleep(LONG_MS);
    this.#lastTap = points[0];
    const { down, up } = this.#touch(points.map((point) => [point]));
    await this.#play([...down, ...up], { up: points.length });
  }

  async doubleTap(point) {
    await sleep(LONG_MS);
    const taps = [this.#touch([[point]]), this.#touch([[point]])];
    await this.#play(
      taps.flatMap(({ down, up }) => [...down, ...up]),
      { up: 2 },
    );
  }

  /** Moves a finger along each path. */
  async drag(...paths) {
    const { down, moves, up } = this.#touch(paths);
    await this.#finish(paths, [...down, ...moves], up);
  }

  /** A long press, which lasts until `meanwhile` is done, and then follows the path. */
  async hold(points, meanwhile) {
    const { down, moves, up } = this.#touch([points]);
    await this.#play(down, { down: 1 });
    await sleep(LONG_MS);
    await meanwhile?.();
    await this.#finish([points], moves, up);
  }

  async #finish(paths, moves, up) {
    await this.#play(moves);
    const isAtEnd = ([x, y] = []) => paths.some((points) => Math.hypot(points.at(-1)[0] - x, points.at(-1)[1] - y) < 2);
    if (moves.length > 0) await this.#await(({ at }) => isAtEnd(at));
    await sleep(REST_MS);
    await this.#play(up, { up: paths.length });
  }

  /** A stroke with the `pen`, or with its other end the `eraser`. A `palm` lands and slides meanwhile. */
  async pen(points, { end = 'pen', pressure = 0.6, palm } = {}) {
    const event = (phase, point) => [end, phase, 0, point, pressure];
    await this.#play([event(HOVER, points[0]), event(DOWN, points[0])]);
    // WebKit keeps only the last of the moves that come while the page is busy.
    for (const point of points.slice(1)) await this.#play([event(MOVE, point)]);
    if (palm) await this.drag(palm);
    await this.#play([event(UP, points.at(-1))], { up: 1 });
  }

  async trackpadPinch(point, scale) {
    const steps = [
      [DOWN, 1],
      [MOVE, Math.sqrt(scale)],
      [MOVE, scale],
      [UP, 1],
    ];
    await this.#play(steps.map(([phase, amount]) => ['trackpad', phase, 0, point, amount]));
  }
}
