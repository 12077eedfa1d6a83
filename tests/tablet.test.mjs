// The driver turns touch into mouse events, so fingers and pen are dispatched in the page as pointer events.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { sleep, until } from './harness/wait.mjs';

const ERASER = 32;

/** Runs in the page. Each of `paths` is one contact's points on the canvas; all contacts move together. */
function stroke(pointerType, paths, buttons, times) {
  const surface = document.querySelector('[role=application]');
  const corner = surface.getBoundingClientRect();
  const fire = (type, step) =>
    paths.forEach((points, index) => {
      const [x, y] = points.at(step);
      const place = { clientX: corner.x + x, clientY: corner.y + y };
      const held = type === 'pointerup' ? 0 : buttons;
      const contact = { pointerType, pointerId: 20 + index, buttons: held, pressure: held ? 0.6 : 0 };
      surface.dispatchEvent(new PointerEvent(type, { ...place, ...contact, bubbles: true }));
    });
  for (let time = 0; time < times; time++) {
    fire('pointerdown', 0);
    for (let step = 1; step < paths[0].length; step++) fire('pointermove', step);
    fire('pointerup', -1);
  }
}

async function tablet(t, size, pointerType) {
  const app = await App.prepare(t, { size });
  const file = path.join(app.folder, 'blank.drawio');
  fs.writeFileSync(file, '<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/></root></mxGraphModel>');
  fs.mkdirSync(app.data, { recursive: true });
  fs.writeFileSync(path.join(app.data, 'settings.json'), '{"touch": true}');
  await app.launch(file);
  await until('the file is open', async () => (await app.desktop.title()).startsWith('blank.drawio'));
  return {
    app,
    async touch(paths, { buttons = 1, times = 1 } = {}) {
      await app.script(stroke, pointerType, paths, buttons, times);
      // Long enough that the next tap doubles nothing.
      await sleep(500);
    },
    async take(tool) {
      const selector = `[data-command=tool-${tool}]`;
      await app.find(selector);
      await app.script((selector) => document.querySelector(selector).click(), selector);
    },
    /** Saves, until the file holds so many shapes and edges, and returns the shapes. */
    saved: (shapes, edges) =>
      until(`the file has ${shapes} shapes and ${edges} edges`, async () => {
        await app.desktop.keys('ctrl+s');
        const all = Object.values(cells(file));
        const vertices = all.filter(({ kind }) => kind === 'vertex');
        const connected = all.filter(({ source, target }) => source && target);
        return vertices.length === shapes && connected.length === edges && vertices;
      }),
  };
}

/** A straight move, or with more corners a bent one, from a flat list of coordinates. */
function line(...numbers) {
  return Array.from({ length: numbers.length / 2 }, (_, index) => numbers.slice(2 * index, 2 * index + 2));
}

for (const size of [
  [820, 1180],
  [1180, 820],
]) {
  test(`at ${size.join(' by ')}, fingers build a diagram`, async (t) => {
    const { app, touch, take, saved } = await tablet(t, size, 'touch');
    await take('rectangle');
    await touch([line(192, 202)]);
    await touch([line(192, 202)], { times: 2 });
    await until('the label field is open', () => app.script(() => document.activeElement.dataset.typing));
    await app.desktop.type('Start');
    await touch([line(600, 500)]);
    await touch([line(192, 202)]);
    // The arrows lie a finger's width beside the selected shape: a tap adds the next, and so does a drag.
    await touch([line(296, 202)]);
    await touch([line(372, 276, 372, 300, 372, 352)]);
    await touch([line(372, 382, 400, 400, 472, 442)]);
    const [start, next, last] = await saved(3, 2);
    assert.equal(start.label, 'Start');
    assert.deepEqual([next.bounds[0] - start.bounds[0], last.bounds[0] - next.bounds[0]], [180, 100]);

    const fingers = (count) => Array.from({ length: count }, (_, index) => line(100 + 60 * index, 600));
    await touch(fingers(2));
    await touch(fingers(2));
    await saved(2, 1);
    await touch(fingers(3));
    await saved(3, 2);
    await touch([line(280, 300, 260, 300), line(380, 300, 400, 300)]);
    await until('the pinch has zoomed', () => app.script(() => document.body.innerText.includes('140%')));
  });

  test(`at ${size.join(' by ')}, a pen sketches a diagram`, async (t) => {
    const { touch, take, saved } = await tablet(t, size, 'pen');
    await take('sketch');
    await touch([line(100, 150, 243, 147, 240, 232, 98, 229, 101, 154)]);
    await touch([line(450, 130, 522, 190, 451, 252, 380, 191, 447, 133)]);
    const turns = Array.from({ length: 24 }, (_, step) => (step / 24) * 2 * Math.PI);
    await touch([turns.map((turn) => [450 + 70 * Math.cos(turn), 420 + 45 * Math.sin(turn)])]);
    await touch([line(170, 190, 300, 200, 450, 190)]);
    await touch([line(450, 190, 460, 300, 450, 420)]);
    await take('freehand');
    await touch([line(100, 400, 140, 360, 180, 440, 220, 360, 260, 400)]);
    await touch([line(100, 520, 260, 520)]);
    await saved(5, 2);
    await touch([line(180, 490, 180, 550)], { buttons: ERASER });
    await saved(4, 2);
  });
}
