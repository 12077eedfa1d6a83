import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const RED = '#f01020';

test('work survives a kill, and closing asks before it is lost', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('two-boxes.drawio');
  await app.launch(file);
  const before = await app.see(RED);
  await app.desktop.drag(before, { x: before.x, y: before.y + 150 });
  await until('the edit is committed', async () => (await app.desktop.title()).startsWith('•'));
  await app.kill();
  assert.deepEqual(cells(file).red.bounds, [40, 40, 120, 60]);

  await app.launch();
  await app.find('button', 'Recover');
  await app.screenshot('recovery');
  await app.press('Recover');
  await app.see(RED);
  await app.desktop.keys('alt+F4');
  await app.desktop.click(await app.find('[role=dialog] button', 'Save'));
  await until('the work is saved', () => cells(file).red.bounds[1] === 190);
  await until('no recovery data is left', () => fs.readdirSync(path.join(app.data, 'recovery')).length === 0);
});

test('an outside change shows at once', async (t) => {
  const app = await App.prepare(t);
  const file = app.fixture('two-boxes.drawio');
  await app.launch(file);
  const before = await app.see(RED);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(RED, '#2010f0'));
  assert.deepEqual(await app.see('#2010f0'), before);
});

test('names and labels stay text, and the page has no powers of its own', async (t) => {
  const app = await App.prepare(t);
  const file = path.join(app.folder, '<img src=x class=injected>.drawio');
  const markup = '&lt;img src=x class=injected&gt;';
  const content = fs.readFileSync(app.fixture('two-boxes.drawio'), 'utf8');
  fs.writeFileSync(file, content.replace('Page-1', markup).replace('"Red"', `"Red&lt;b onclick=x class=injected&gt;!"`));
  await app.launch(file);
  await app.desktop.click(await app.see(RED), { count: 2 });
  await until('the label field has the focus', () => app.script(() => document.activeElement.innerText === 'Red!'));
  assert.ok(await app.script(() => document.body.innerText.includes('<img src=x class=injected>')));
  assert.equal(await app.script(() => document.querySelectorAll('.injected, [onclick]').length), 0);

  await app.script(() => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    const answer = window.__TAURI_INTERNALS__.invoke('plugin:clipboard-manager|read_text');
    answer.catch((error) => (window.refusal = String(error)));
  });
  assert.match(await until('the command is refused', () => app.script(() => window.refusal)), /not allowed/);
  assert.equal(await app.script(() => window.ran ?? false), false);
});
