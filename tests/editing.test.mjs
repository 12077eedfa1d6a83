import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const [RED, GREEN] = ['#f01020', '#10c040'];

test('a drag moves pixels, and saving and undo reach the file', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('two-boxes.drawio');
  const original = fs.readFileSync(file, 'utf8');
  await app.launch(file);
  const before = await app.see(RED);

  await app.desktop.drag(before, { x: before.x + 50, y: before.y + 120 });
  await app.see(RED, (box) => Math.abs(box.x - before.x - 50) <= 3 && Math.abs(box.y - before.y - 120) <= 3);
  await app.desktop.keys('ctrl+s');
  await until('the move is saved', () => cells(file).red.bounds[0] !== 40);
  assert.deepEqual(cells(file).red.bounds, [90, 160, 120, 60]);
  assert.ok(cells(file).link.points[0][1] >= 160, 'the edge follows its shape');

  await app.desktop.keys('ctrl+z');
  await app.see(RED, (box) => Math.abs(box.y - before.y) <= 3);
  await app.desktop.keys('ctrl+s');
  await until('the undo is saved', () => cells(file).red.bounds[0] === 40);
  assert.equal(fs.readFileSync(file, 'utf8'), original);
});

test('a label is typed as text, and saved through the native dialog', async (t) => {
  const app = await App.prepare(t);
  await app.launch(app.fixture('two-boxes.drawio'));
  await app.desktop.click(await app.see(GREEN), { count: 2 });
  await until('the label field has the focus', () => app.script(() => document.activeElement.innerText === 'Green'));
  await app.desktop.type('<b>a & b');
  await app.desktop.keys('ctrl+shift+s');

  const copy = path.join(app.folder, 'copy.drawio');
  await until('the dialog shows', async () => (await app.desktop.title()) === 'Save Diagram');
  // It is modal, so it keeps the keys when the window is raised.
  await app.desktop.xdotool('search', '--onlyvisible', '--name', 'two-boxes', 'windowactivate');
  await app.desktop.keys('ctrl+a');
  await app.desktop.type('copy.drawio');
  await app.desktop.keys('Return');
  await until('the copy is written', () => fs.existsSync(copy));
  assert.equal(cells(copy).green.label, '<b>a & b');
  await until('the title names the copy', async () => (await app.desktop.title()).startsWith('copy.drawio'));
});

test('a menu draws over the canvas', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('two-boxes.drawio');
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('width="120" height="60"', 'width="600" height="600"'));
  await app.launch(file);
  await app.desktop.click(await app.see(RED), { button: 3 });
  const menu = await app.find('[role=menu]');
  const middle = { left: menu.left + 20, right: menu.left + 40, top: menu.y - 10, bottom: menu.y + 10 };
  await until('the menu hides the shape', async () => !(await app.desktop.locate(RED, middle)));
  await app.desktop.keys('Escape');
  await until('the shape shows again', () => app.desktop.locate(RED, middle));
});

test('a lost diagram is scrolled to, and a picture of a shape goes through the clipboard', async (t) => {
  const app = await App.prepare(t);
  await app.launch('missing.drawio', app.fixture('two-boxes.drawio'));
  await app.find('[role=status] p', 'missing.drawio cannot be opened');
  const red = await app.see(RED);
  await app.desktop.click(red);

  await app.desktop.click(red, { button: 5, count: 20 });
  await app.find('button', 'Back to Content');
  const bar = await app.find('.scroll-bar.vertical');
  await app.desktop.drag({ x: bar.x, y: bar.bottom - 20 }, { x: bar.x, y: bar.top });
  await app.see(RED);

  await app.desktop.keys('ctrl+alt+x');
  await app.find('[role=status] p', 'The picture is on the clipboard');
  // The shell hands the picture over on another thread, and until then there is nothing to paste.
  await until('a picture of twice the size is pasted', async () => {
    await app.desktop.keys('ctrl+v');
    return app.script(() => /\b2\d\d\D+×\D+1\d\d\b/.test(document.querySelector('footer:has([role=tab])').innerText));
  });
});
