import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { App } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const RED = '#f01020';
const binaries = process.env.EDGEWISE_BIN ?? new URL('../target/release', import.meta.url).pathname;

/** Whether the page itself holds the red box. */
function pagePaintsRed() {
  const canvas = document.querySelector('[role=application] canvas');
  const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
  return new Uint32Array(pixels?.buffer).includes(0xff2010f0);
}

for (const choice of ['variable', 'setting']) {
  test(`a ${choice} sends frames into the page, also after it reloads`, async (t) => {
    const app = await App.prepare(t, { env: { EDGEWISE_SURFACE: choice === 'variable' ? 'webview' : undefined } });
    if (choice === 'setting') {
      fs.mkdirSync(app.data);
      fs.writeFileSync(path.join(app.data, 'settings.json'), '{"surface": "webview"}');
    }
    await app.launch(app.fixture('two-boxes.drawio'));
    await app.see(RED);
    assert.ok(await app.script(pagePaintsRed));
    await app.command('POST', '/refresh', {});
    await until('the new page is painted', () => app.script(pagePaintsRed));
  });
}

test('a second start hands its file to the running window', async (t) => {
  const config = new URL('harness/bus.xml', import.meta.url).pathname;
  const bus = spawn('dbus-daemon', ['--config-file', config, '--print-address']);
  const env = { DBUS_SESSION_BUS_ADDRESS: String(await once(bus.stdout, 'data')).trim(), EDGEWISE_SURFACE: undefined };
  const app = await App.prepare(t, { env });
  // After the app's own clean-up, because the driver ends with its bus.
  t.after(() => bus.kill());
  await app.launch();
  app.fixture('two-boxes.drawio');

  const options = { env: { ...app.desktop.env, ...env, EDGEWISE_DATA: app.data }, cwd: app.folder, timeout: 40_000 };
  await promisify(execFile)(path.join(binaries, 'edgewise'), ['two-boxes.drawio'], options);
  await app.see(RED);
  assert.match(await app.desktop.title(), /^two-boxes\.drawio/);
  assert.equal(await app.script(pagePaintsRed), false, 'by default the canvas lies under the page');
});
