// The app as a tablet: every step is a finger's or a pen's, and keys only type text.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { until } from './harness/wait.mjs';
import { Hands } from './tablet/hands.mjs';
import { faults, setKeyboard, setSafeArea, showsLabel, threatens } from './tablet/measure.mjs';

const BLANK = '<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/></root></mxGraphModel>';

async function tablet(t, size, { insets = [0, 0, 0, 0], locale = 'en' } = {}) {
  const app = await App.prepare(t, { size });
  const hands = new Hands(app);
  const file = path.join(app.folder, 'blank.drawio');
  fs.writeFileSync(file, BLANK);
  await app.launch(file, '--locale', locale);
  await until('the file is open', async () => (await app.desktop.title()).includes('blank.drawio'));
  await until('the window fills the display', () =>
    app.script((size) => `${[innerWidth, innerHeight]}` === `${size}`, size),
  );
  await app.script(setSafeArea, insets);
  // The first touch is what turns the chrome into a tablet's.
  await hands.tap([size[0] / 2, size[1] / 2]);
  await app.find('.touch header');
  // The header is laid out anew a frame after its width changes.
  await app.script(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done()))));
  const canvas = await app.find('[role=application]');

  /** Taps a control, and returns where. */
  async function tap(selector, name) {
    const { x, y } = await app.find(`${selector}:not(:disabled)`, name);
    await hands.tap([x, y]);
    return [x, y];
  }
  async function command(id) {
    await tap(`[data-command=${id}]`);
    // The click comes a while after the finger has lifted, and the next stroke could overtake it.
    if (id.startsWith('tool-')) await app.find(`[data-command=${id}][aria-pressed=true]`);
  }
  /** Opens one of the menus in the main menu, by its place. */
  async function menu(index) {
    await tap('[role=menubar] button');
    return tap(`[role=menu] > :nth-child(${index + 1})`);
  }
  return {
    app,
    hands,
    tap,
    command,
    menu,
    /** Points in the window, from a flat list of coordinates on the canvas. */
    at: (...numbers) => numbers.flatMap((x, n) => (n % 2 ? [] : [[canvas.left + x, canvas.top + numbers[n + 1]]])),
    /** Checks every control in view, once a part has shown. */
    async measure(selector) {
      await app.find(selector);
      assert.deepEqual(await app.script(faults, insets), [], selector);
    },
    /** Saves, waits until the file holds so many shapes and edges, and returns the shapes. */
    async saved(shapes, edges) {
      await menu(0);
      await command('save');
      return until(`the file has ${shapes} shapes and ${edges} edges`, () => {
        const all = Object.values(cells(file));
        const vertices = all.filter(({ kind }) => kind === 'vertex');
        const connected = all.filter(({ source, target }) => source && target);
        return vertices.length === shapes && connected.length === edges && vertices;
      });
    },
  };
}

const zoomShows = (app, percent) => app.find('footer button', percent);

for (const size of [
  [820, 1180],
  [1180, 820],
]) {
  test(`at ${size.join(' by ')}, fingers build a diagram`, async (t) => {
    const { app, hands, tap, command, at, measure, saved } = await tablet(t, size);
    const [first] = at(192, 202);
    await command('tool-rectangle');
    await hands.tap(first);
    await hands.doubleTap(first);
    await measure('[data-typing]');
    await app.desktop.type('Start');
    await app.find('[data-typing]', 'Start');
    await tap('button', 'Done');
    await tap('button', 'Fill');
    await measure('[role=dialog]');
    await tap('button', '#dae8fc');
    // The arrows lie a finger's width beside the selected shape: a tap adds the next, and so does a drag.
    await hands.tap(...at(296, 202));
    await measure('[data-command=pick-shape-ellipse]');
    await hands.drag(at(372, 276, 372, 300, 372, 352));
    await hands.drag(at(372, 382, 400, 400, 472, 442));
    const [start, next, last] = await saved(3, 2);
    assert.equal(start.label, 'Start');
    assert.deepEqual([next.bounds[0] - start.bounds[0], last.bounds[0] - next.bounds[0]], [180, 100]);

    await hands.tap(...at(100, 600, 160, 600));
    await hands.tap(...at(100, 600, 160, 600));
    await saved(2, 1);
    await hands.tap(...at(100, 600, 160, 600, 220, 600));
    await saved(3, 2);
    await hands.hold(at(80, 120, 620, 120, 620, 560, 80, 560));
    await measure('[data-command=group]');
    await hands.drag(at(280, 300, 260, 300), at(380, 300, 400, 300));
    await zoomShows(app, '140%');
    await hands.trackpadPinch(...at(330, 300), 1 / 1.4);
    await zoomShows(app, '100%');
    assert.equal(await app.script(() => visualViewport.scale), 1, 'the chrome is not magnified');
  });

  test(`at ${size.join(' by ')}, a pen sketches a diagram`, async (t) => {
    const { app, hands, command, at, saved } = await tablet(t, size);
    await command('tool-sketch');
    await hands.pen(at(100, 150, 243, 147, 240, 232, 98, 229, 101, 154), { palm: at(300, 400, 360, 470) });
    await hands.pen(at(450, 130, 380, 191, 451, 252, 522, 190, 447, 133));
    const turns = Array.from({ length: 16 }, (_, step) => (step / 16) * 2 * Math.PI);
    await hands.pen(at(...turns.flatMap((turn) => [450 + 70 * Math.cos(turn), 420 + 45 * Math.sin(turn)])));
    await hands.pen(at(170, 190, 300, 200, 450, 190));
    await hands.pen(at(450, 190, 460, 300, 450, 420));
    await command('tool-freehand');
    await hands.pen(at(100, 400, 140, 360, 180, 440, 220, 360, 260, 400));
    await hands.pen(at(100, 500, 180, 500, 260, 500), { pressure: 0.1 });
    await hands.pen(at(100, 560, 180, 560, 260, 560), { pressure: 1 });
    const [box, , , , light, heavy] = await saved(6, 2);
    assert.deepEqual(box.bounds.slice(2), [140, 80]);
    assert.ok(light.bounds[3] < heavy.bounds[3], 'pressure widens the line');
    await hands.pen(at(180, 480, 180, 520), { end: 'eraser' });
    await saved(5, 2);
    await zoomShows(app, '100%');
  });
}

// German has the longest words, and Arabic mirrors everything.
for (const [size, locale] of [
  [[600, 900], 'de'],
  [[1180, 820], 'ar'],
]) {
  test(`at ${size.join(' by ')} in ${locale}, the chrome suits fingers, notches and a keyboard`, async (t) => {
    const insets = size[0] < size[1] ? [40, 0, 24, 0] : [24, 44, 24, 44];
    const { app, hands, tap, command, menu, at, measure } = await tablet(t, size, { insets, locale });
    const count = (selector) => app.script((selector) => document.querySelectorAll(selector).length, selector);
    const opened = async (selector, finger) => {
      await measure(selector);
      assert.equal(await app.script(threatens, finger), false, `${selector} is under the finger`);
    };
    const dismiss = async () => {
      await hands.tap([size[0] / 2, insets[0] / 2]);
      await until('the menu is closed', async () => (await count('[role=menu]')) === 0);
    };
    /** Opens each submenu of the menu at a depth, and theirs in turn. */
    async function unfoldAll(depth) {
      const level = (depth) => Array(depth).fill('[role=menu]').join(' + ');
      const list = `:not([role=menu]) + ${level(depth)}`;
      for (let place = await count(`${list} > *`); place > 0; place--) {
        const item = `${list} > :nth-child(${place})[aria-haspopup]:enabled`;
        if (!(await count(item))) continue;
        const finger = await tap(item);
        await app.find(`${item}[aria-expanded=true]`);
        await opened(level(depth + 1), finger);
        await unfoldAll(depth + 1);
      }
    }

    const [shape] = at(300, size[1] - 330);
    await command('tool-rectangle');
    await hands.tap(shape);
    await measure('[data-command=duplicate]');
    await hands.hold([shape]);
    await opened('[role=menu]', shape);
    await unfoldAll(1);
    await dismiss();
    await opened('[role=menu]', await tap('[data-command=duplicate] ~ [aria-haspopup=menu]'));
    await dismiss();

    for (const panel of ['shapes', 'layers', 'outline', 'console', 'shell', 'navigator', 'format']) {
      await menu(2);
      await measure('[role=menu] + [role=menu]');
      await tap(`[role=menu] [data-command=panel-${panel}]`);
      await app.find(`aside[data-panel=${panel}]`);
      await measure('aside');
    }
    await command('edit-label');
    await app.find('[data-typing]');
    await app.script(setKeyboard, 380);
    await app.script(() => document.execCommand('insertText', false, 'مرحبا!\n2\n3\n4\n5\n6\n7\n8\n9'));
    await until('the label is clear of the keyboard', () => app.script(showsLabel, 380));
    assert.equal(await app.script(() => getComputedStyle(document.activeElement).direction), 'rtl');
    await app.screenshot(`keyboard in ${locale}`);
    await tap('[role=toolbar]:has([aria-haspopup=dialog]) > :last-child');
    await app.script(setKeyboard, 0);

    const cancel = async () => {
      await tap('[aria-modal] footer .button:not(.primary, .danger)');
      await until('the dialog is closed', async () => (await count('[aria-modal]')) === 0);
    };
    for (const dialog of ['export', 'page-setup', 'new-from-template']) {
      await menu(0);
      await command(dialog);
      await measure('[aria-modal] footer');
      await cancel();
    }
    // The finger is put just where the button that discards the changes would appear.
    const close = () => app.script(() => document.querySelector('header [role=tab] + button').click());
    await close();
    const { x, y } = await app.find('.danger');
    await cancel();
    await hands.hold([[x, y]], close);
    await opened('.danger', [x, y]);
    await cancel();

    await menu(1);
    await command('find');
    await measure('[role=search]');
    await command('command-palette');
    await measure('[role=listbox]');
  });
}
