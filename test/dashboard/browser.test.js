import { startFarm } from '../faults/farm.js';
import { startSweep } from '../faults/sweeps.js';
import { browserTest, hostileName, openPage } from '../support/browser.js';
import { holdHosts, serve } from './support.js';

browserTest('the dashboard shows names as text, filters, pages and cancels, with the keyboard', async (t) => {
  const farm = await startFarm(t);
  const [server] = await Promise.all([serve(t, farm), farm.worker('instance,device,broker,scheduler,worker')]);
  const page = await openPage(t, server.url);
  page.setDefaultTimeout(120_000);
  await farm.tasks.pause();
  holdHosts(t, farm, hostileName, 30);
  const sweep = startSweep(t, farm.args);
  await page.getByText('30 lost').waitFor();
  t.is(await page.locator('#hosts tbody tr').count(), 25);
  t.is(await page.locator('.gpus [title]').first().textContent(), hostileName);

  await page.getByLabel('Filter').pressSequentially('LOST');
  await page.locator('#hosts').getByText('working').first().waitFor({ state: 'detached' });
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByText('Hosts 26 to 30 of 30').waitFor();
  t.is(await page.locator('.gpus li').count(), 5);

  // Focus outlasts a change to the row.
  await page.getByRole('button', { name: 'Cancel' }).focus();
  const row = await page.locator('#sweeps tbody').textContent();
  await page.waitForFunction((old) => document.querySelector('#sweeps tbody').textContent !== old, row);
  await page.keyboard.press('Enter');
  t.like(await sweep.ended, { status: 3, json: { error: { kind: 'cancelled' } } });
  await page.getByText('No sweep is running').waitFor();

  await farm.kill();
  await page.getByRole('alert').getByText('Redis').waitFor();
  await farm.restart();
  await page.getByText('Every service is hosted').waitFor();
  t.is(await page.getByRole('alert').textContent(), '');
});

browserTest('a browser logs in with the token, and bull-board works offline', async (t) => {
  const farm = await startFarm(t);
  const server = await serve(t, farm, ['--token', 'correct-horse']);
  await farm.tasks.add('bundle', { bundle: 'AAAA' });
  const page = await openPage(t, server.url);
  const logIn = async (token) => {
    await page.getByLabel('Token').fill(token);
    await page.keyboard.press('Enter');
  };
  await logIn('wrong');
  await page.getByText('not the token').waitFor();
  await logIn('correct-horse');
  await page.getByRole('link', { name: 'Queues' }).click();
  // Chromium reports the two refusals on its console.
  t.deepEqual(
    page.faults.splice(0).map((fault) => /\b401\b/.test(fault)),
    [true, true],
  );
  await page.getByText('tasks').first().waitFor();
  await page.goto(`${server.url}queues/queue/${encodeURIComponent('{tasks}')}?status=waiting`);
  await page.getByText('bundleBytes').waitFor();
});
