import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { App, cells } from './harness/app.mjs';
import { until } from './harness/wait.mjs';

const WORKFLOW = new URL('../plugins/workflow', import.meta.url).pathname;
const [START, ACTIVITY, END] = ['#2f9e5b', '#eaf1ff', '#c9372c'];

const logShows = (app, words) =>
  until(`the log says ${words}`, () => app.script((words) => document.querySelector('[role=log]')?.innerText.includes(words), words));

test('a workflow is modelled and validated in Chinese', async (t) => {
  const app = await App.prepare(t);
  const file = path.join(app.folder, 'flow.drawio');
  fs.writeFileSync(file, '<mxfile><diagram id="p" name="流程"/></mxfile>');
  await app.launch(file, '--locale', 'zh-CN', '--plugin', WORKFLOW);
  await until('the file is open', async () => (await app.desktop.title()).includes('flow.drawio'));
  const canvas = await app.find('[role=application]');
  for (const [name, offset] of [['开始', -250], ['活动', 0], ['结束', 250]]) {
    await app.desktop.drag(await app.find('aside button', name), { x: canvas.x + offset, y: canvas.y });
  }
  await app.desktop.keys('F7');
  await logShows(app, '从开始节点无法到达');

  const [start, activity, end] = [await app.see(START), await app.see(ACTIVITY), await app.see(END)];
  // The last is refused: nothing may leave an end.
  for (const [from, to] of [[start, activity], [activity, end], [end, activity]]) {
    await app.desktop.click(await app.find('[data-command=tool-connect]'));
    await app.desktop.drag(from, to);
  }
  await app.desktop.click(await app.find('[data-command=tool-select]'));
  await app.desktop.click(activity, { count: 2 });
  await app.desktop.click(await app.find('[name=performer]'));
  await app.desktop.type('li');
  await app.screenshot('workflow properties');
  await app.desktop.keys('Return');
  await until('the dialog is gone', () => app.script(() => !document.querySelector('[role=dialog]')));
  await app.desktop.keys('F7');
  await logShows(app, '工作流验证通过');

  await app.desktop.keys('ctrl+s');
  await until('the workflow is saved', () => fs.readFileSync(file, 'utf8').includes('performer="li"'));
  const saved = cells(file);
  const edges = Object.values(saved).filter((cell) => cell.kind === 'edge');
  const names = edges.map((edge) => `${saved[edge.source]?.label} ${saved[edge.target]?.label}`);
  assert.deepEqual(names, ['开始 活动', '活动 结束']);
});

test('the shell panel runs a script that undo takes back', async (t) => {
  const app = await App.prepare(t);
  await app.launch(app.fixture('two-boxes.drawio'));
  await app.see('#f01020');
  await app.press('View');
  await app.press('Script Shell');
  await app.desktop.click(await app.find('textarea', 'Script'));
  await app.desktop.type('cell("red").set_style("fillColor", "#2010f0"); vertices()');
  await app.desktop.keys('Return');
  await logShows(app, 'green("Green")');
  await app.see('#2010f0');
  await app.desktop.click(await app.find('[data-command=undo]'));
  await app.see('#f01020');
});
