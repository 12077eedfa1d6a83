import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const [CLOUD, GREEN, YELLOW] = ['#dae8fc', '#d5e8d4', '#fff2cc'];

const labelIs = (app, text) =>
  until(`the label field holds "${text}"`, () =>
    app.script((text) => document.querySelector('.open #canvas-input')?.innerText === text, text),
  );

async function label(app, text) {
  await app.desktop.type(text);
  await labelIs(app, text);
  await app.desktop.keys('Escape');
}

async function enter(app, text) {
  await app.desktop.type(text);
  await app.desktop.keys('Return');
}

/** Runs a command by its name, from the command palette. */
async function command(app, name) {
  await app.desktop.keys('ctrl+slash');
  await app.find('[role=combobox]');
  await enter(app, name);
}

test('a flowchart is drawn from nothing', async (t) => {
  const app = await App.prepare(t);
  await app.launch();
  await app.desktop.keys('ctrl+n');
  await app.find('[role=tab][aria-selected=true]', 'Untitled');
  const canvas = await app.find('[role=application]');
  const at = (x, y) => ({ x: canvas.left + x, y: canvas.top + y });

  await app.desktop.drag(await app.find('[data-shape]', 'Start or end'), at(300, 80));
  await label(app, 'Start');
  await app.press('Green');
  const start = await app.see(GREEN);
  assert.ok(Math.hypot(start.x - at(300, 80).x, start.y - at(300, 80).y) < 12, 'the shape lands under the pointer');

  await app.desktop.drag(await app.find('[data-shape]', 'Decision'), at(300, 240));
  await label(app, 'Ready?');
  await app.press('Yellow');
  const decision = await app.see(YELLOW);

  await app.press('Connector');
  await app.desktop.drag(start, decision);
  await label(app, 'go');

  await app.desktop.click(decision);
  await app.desktop.keys('alt+shift+Down');
  await app.see(YELLOW, (box) => box.bottom > decision.bottom + 40);
  await label(app, 'Done');

  const file = path.join(app.folder, 'flow.drawio');
  await app.desktop.keys('ctrl+s');
  await until('the dialog shows', async () => (await app.desktop.title()) === 'Save Diagram');
  await app.desktop.keys('ctrl+a');
  await enter(app, file);
  await until('the file is written', () => fs.existsSync(file));
  const saved = cells(file);
  const edges = Object.values(saved).filter(({ kind }) => kind === 'edge');
  assert.deepEqual(
    edges.map((edge) => [saved[edge.source].label, edge.label, saved[edge.target].label]),
    [
      ['Start', 'go', 'Ready?'],
      ['Ready?', '', 'Done'],
    ],
  );
});

test('a file is restyled and regrouped', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('sampler-shape-cloud.drawio');
  const before = cells(file);
  const stored = (id) => fs.readFileSync(file, 'utf8').match(new RegExp(`<mxCell id="${id}"[^>]*>`))[0];
  const parent = (id) => stored(id).match(/parent="(.*?)"/)[1];
  await app.launch(file);
  const clouds = await app.see(CLOUD, (box) => box.right - box.left > 500);

  await app.desktop.keys('ctrl+a');
  await app.find('[role=checkbox][aria-checked=mixed]', 'Shadow');
  await app.press('Fill:');
  await app.press(GREEN);
  await app.see(GREEN);
  await app.desktop.click(await app.find('input', 'Line width'));
  await app.desktop.keys('ctrl+a');
  await enter(app, '2');
  await app.desktop.keys('ctrl+g', 'ctrl+s');
  await until('the group is saved', () => parent('c0') !== '1');
  assert.equal(parent('c4'), parent('c0'));
  assert.match(stored('c3'), /fillColor=#d5e8d4;.*flipH=1;dashed=1;strokeWidth=2;/);
  assert.doesNotMatch(stored('c0'), /shadow/, 'a mixed value that was not touched stays mixed');

  // GTK's input method has a use of its own for these keys.
  await app.desktop.keys('ctrl+shift+u');
  await app.find('footer span', '5 selected');
  await app.desktop.keys('ctrl+shift+a');
  // Keys are queued apart from the pointer, so the drag could overtake this one.
  await app.find('aside button', 'Page Setup');
  const twoFifths = clouds.left + (clouds.right - clouds.left) * 0.48;
  await app.desktop.drag({ x: clouds.left - 22, y: clouds.top - 40 }, { x: twoFifths, y: clouds.bottom + 40 });
  await app.find('footer span', '2 selected');
  await app.press('Arrange');
  await app.desktop.click(await app.find('[role=menuitem][data-command=group]'));
  await app.find('footer span', '290 × 80');
  await app.desktop.keys('ctrl+s');
  await until('the new group is saved', () => parent('c4') === '1');
  assert.ok(parent('c0') !== '1' && parent('c0') === parent('c1'));
  for (const [id, cell] of Object.entries(before)) assert.deepEqual(cells(file)[id].bounds, cell.bounds);
});

test('part of a label is formatted in place', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('two-boxes.drawio');
  await app.launch(file);
  await app.desktop.click(await app.see('#10c040'));
  await until('the idle caret is gone', () => app.script(() => window.getSelection().rangeCount === 0));
  // The dead key is the first keystroke, and only the input method can make a letter of it.
  await app.desktop.keys('dead_acute', 'o');
  await app.desktop.type('ne two');
  await labelIs(app, 'óne two');
  await app.desktop.keys('ctrl+shift+Left', 'ctrl+b');
  await app.desktop.click(await app.find('[role=toolbar] button', 'Font size'));
  await app.press('24');
  await app.find('#canvas-input font[style]');
  await app.desktop.keys('ctrl+s');
  await until('the label is saved', () => cells(file).green.label === 'óne two');
  const [, markup] = fs.readFileSync(file, 'utf8').match(/id="green" value="(.*?)"/);
  assert.match(markup, /^óne &lt;b&gt;.*font-size: 24px.*two/);
});

test("the user's bundle and description change the chrome, and a right-to-left language mirrors it", async (t) => {
  const app = await App.prepare(t);
  fs.mkdirSync(path.join(app.data, 'locales/he'), { recursive: true });
  fs.writeFileSync(path.join(app.data, 'locales/he/mine.ftl'), 'language-name = עברית\nmenu-file = קובץ\n');
  fs.writeFileSync(path.join(app.data, 'ui.xml'), '<ui><dock key="right" remove="true"/></ui>');
  await app.launch(app.fixture('two-boxes.drawio'));
  const [canvas, red] = [await app.find('[role=application]'), await app.see('#f01020')];
  assert.equal(canvas.right, 1280);

  await command(app, 'language:he');
  assert.ok((await app.find('[role=menuitem]', 'קובץ')).x > 1200);
  assert.equal((await app.find('[role=application]')).left, 0);
  await app.see('#f01020', (box) => Math.abs(box.x - red.x) <= 2);
});

test('the keyboard alone works the menus, and every control has a name', async (t) => {
  const app = await App.prepare(t);
  await app.launch(app.fixture('two-boxes.drawio'));
  await app.see('#f01020');
  await app.desktop.keys('Tab', 'Tab');
  await app.find('[aria-live=assertive]', 'Green');
  await app.desktop.keys('shift+Tab');
  await app.find('[aria-live=assertive]', 'Red');

  await app.desktop.keys('F10');
  await app.find('[role=menu] :focus', 'New');
  await app.desktop.keys('Right', 'd', 'Return');
  await app.find('footer span', '120 × 60 at 50, 50');

  // On this layout the plus sign needs Shift.
  await app.desktop.keys('ctrl+plus');
  await app.find('footer span', '125%');

  await app.desktop.keys('ctrl+a', 'ctrl+f');
  await app.find('[role=search]');
  const nameless = await app.script(() =>
    [...document.querySelectorAll('button, input, [role=toolbar], [role=textbox], aside')]
      .filter((control) => !control.ariaLabel && !(control.matches('button') && control.textContent.trim()))
      .map((control) => control.className),
  );
  assert.deepEqual(nameless, []);
});

test('a label scrolls clear of an on-screen keyboard', async (t) => {
  const app = await App.prepare(t, { size: [820, 1180] });
  await app.launch(app.fixture('two-boxes.drawio'));
  await app.desktop.click(await app.see('#10c040'), { count: 2 });
  await labelIs(app, 'Green');
  const keyboardTop = 500;
  assert.ok((await app.find('#canvas-input')).top > keyboardTop);
  // There is no such keyboard here, so the page is told of one as a tablet would tell it.
  await app.script((height) => {
    Object.defineProperty(window.visualViewport, 'height', { value: height });
    window.visualViewport.dispatchEvent(new Event('resize'));
  }, keyboardTop);
  await until('the label is above it', async () => (await app.find('#canvas-input')).bottom < keyboardTop);
});

for (const size of [
  [820, 1180],
  [600, 900],
  [1180, 820],
]) {
  test(`at ${size.join(' by ')}, controls for touch are large enough and in reach`, async (t) => {
    const app = await App.prepare(t, { size });
    fs.mkdirSync(app.data);
    fs.writeFileSync(path.join(app.data, 'settings.json'), '{"touch": true}');
    await app.launch(app.fixture('two-boxes.drawio'));
    await app.desktop.click(await app.see('#f01020'));
    await app.find('[role=toolbar]', 'Selection');
    for (const panel of ['Shapes', 'Format', 'Layers']) {
      await app.press(panel);
      await app.find('aside', panel);
      const unfit = await app.script(() =>
        [...document.querySelectorAll('button, input')]
          .filter((control) => {
            const { left, right, width, height } = (control.closest('label') ?? control).getBoundingClientRect();
            return width < 44 || height < 44 || left < 0 || right > innerWidth;
          })
          .map((control) => control.ariaLabel ?? control.textContent),
      );
      assert.deepEqual(unfit, []);
      await app.screenshot(`${t.name} ${panel}`);
    }
  });
}
