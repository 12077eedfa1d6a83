import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { App } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const [RED, GREEN, YELLOW, BLUE, INK] = ['#f01020', '#10c040', '#f0d010', '#2040f0', '#e22838'];

/** A test that a box has this left edge and width on the screen, give or take its outline. */
const at = (left, width) => (box) => Math.abs(box.left - left) < 6 && Math.abs(box.right - box.left - width) < 12;

test('step through a presentation', async (t) => {
  const app = await App.prepare(t);
  const { desktop } = app;
  const gone = (colour) => until(`${colour} is gone`, async () => !(await desktop.locate(colour)));
  await app.launch(app.fixture('steps.drawio'), '--present');
  await app.find('[data-command=stop-presenting]');
  const red = await app.see(RED, at(80, 240));
  await desktop.keys('ctrl+a', 'Delete', 'Next');
  await app.see(BLUE, at(400, 400));

  await app.script(() => {
    const surface = document.querySelector('[role=application]');
    const fire = (type, clientX, buttons) =>
      surface.dispatchEvent(new PointerEvent(type, { pointerType: 'touch', clientX, buttons, bubbles: true }));
    fire('pointerdown', 400, 1);
    fire('pointermove', 700, 1);
    fire('pointerup', 700, 0);
  });
  await app.see(RED, at(80, 240));

  await desktop.drag({ x: 300, y: 600 }, { x: 500, y: 600 });
  await app.see(RED, at(280, 240));
  await app.press('Return to the Step');
  await app.see(RED, at(80, 240));

  await desktop.keys('p');
  await desktop.drag({ x: 100, y: 300 }, { x: 500, y: 300 });
  await app.see(INK);
  await desktop.keys('s');
  await desktop.click(red);
  await gone(YELLOW);
  await app.see(GREEN);
  await app.screenshot('spotlight and ink');
  await desktop.keys('b');
  await gone(RED);
  await desktop.keys('b', 'l');
  await desktop.move({ x: 600, y: 350 });
  await app.see('#ff1e1e');
  await app.screenshot('laser');

  await desktop.keys('Escape', 'Escape');
  await app.find('[data-command=tool-select]');
  await gone(INK);
  assert.match(await desktop.title(), /^steps\.drawio/);
});

test('add a step in the panel and save it', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('steps.drawio');
  await app.launch(file);
  await app.see(RED);
  await app.press('Steps');
  await app.desktop.click(await app.find('.step bdi', 'Far'));
  await app.see(BLUE);
  await app.press('Add This View as a Step');
  await app.find('.step bdi', 'Step 3');
  await app.desktop.keys('ctrl+s');
  await until('the step is in the file', () => fs.readFileSync(file, 'utf8').includes('Step 3'));
  await app.screenshot('steps panel');
  await app.desktop.keys('shift+F5');
  await app.find('.place', '3 / 3');
  await app.see(BLUE);
});
