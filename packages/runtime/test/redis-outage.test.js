import test from 'ava';
import { tempDir } from '../../../test/support/cli.js';
import { assertSecret, farmOn, infrastructure, redisFor } from './support/farm.js';
import { countAcross, openProbe } from './support/probe.js';

for (const [fate, strike] of Object.entries({
  dies: (server) => server.stop('SIGKILL'),
  freezes: (server) => server.child.kill('SIGSTOP'),
})) {
  test(`a call fails when Redis ${fate}`, async (t) => {
    const server = await redisFor(t, { password: 'hunter2' });
    const farm = farmOn(t, server.url);
    await farm.host();
    const { ask, device } = await openProbe(t, await farm.client({ patienceMs: 3000 }));
    await strike(server);
    assertSecret(t, await t.throwsAsync(ask(device(), 'append'), infrastructure));
    await server.stop('SIGKILL');
  });
}

test('when Redis loses its data, a run is played again', async (t) => {
  const farm = farmOn(t, (await redisFor(t)).url);
  await farm.hosts();
  t.true((await countAcross(t, await farm.client(), () => farm.redis().flushall())) > 1);
});

test('dropped connections lose and repeat nothing', async (t) => {
  const farm = farmOn(t, (await redisFor(t)).url);
  await farm.hosts();
  await countAcross(t, await farm.client(), () => farm.redis().client('KILL', 'TYPE', 'normal'));
});

for (const [data, settings] of [
  ['its data', ['--appendonly', 'yes']],
  ['an older copy of its data', []],
]) {
  test(`a run ends whole when Redis restarts with ${data}`, async (t) => {
    const args = ['--dir', tempDir(t), ...settings];
    const server = await redisFor(t, { args });
    const farm = farmOn(t, server.url);
    await farm.hosts();
    const client = await farm.client();
    await farm.redis().save();
    await countAcross(t, client, () => server.stop('SIGKILL').then(() => redisFor(t, { args, port: server.port })));
  });
}
