// The driver, under ASan and UBSan.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileDevice, formatModifiers } from '@vkfarm/capabilities';
import { plainImage, supportedImage } from '@vkfarm/interop';
import { listen } from '@vkfarm/native';
import { Format, ImageTiling, ImageUsage, MemoryHandleType, Result } from '@vkfarm/vulkan';
import test from 'ava';
import { cleanEnv, tempDir } from '../../../test/support/cli.js';
import { selfChecking } from './cases.js';
import { damaged, proxy, seededRandom } from './fuzz.js';
import { ADDRESS, buildCases, compileWith, gpuOf, runCase, serve } from './support.js';

compileWith(ADDRESS);
const run = async (t, args, options) => runCase(t, (await serve(t, options)).env, args, ADDRESS);

for (const [title, [name, options]] of Object.entries(selfChecking)) test.serial(title, (t) => run(t, [name], options));

test.serial('what a killed process had submitted is signalled', (t) => run(t, ['killed_signaller']));

test.serial('a blocked wait ends with a lost device when the server goes', async (t) => {
  const server = await serve(t);
  const env = cleanEnv({ ...server.env, NODEVICE_SELECT: '1' });
  const child = spawn(buildCases(ADDRESS), ['server_goes'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 60_000,
  });
  const ended = once(child, 'exit');
  await Promise.race([once(child.stdout, 'data'), ended]);
  await server.close();
  t.deepEqual(await ended, [0, null]);
});

test.serial('a read with no wait finds stale bytes', async (t) => {
  let stale = 0;
  for (const seed of [1, 2, 3]) stale += Number(await run(t, ['missing_wait'], { seed }));
  t.true(stale > 0);
});

test.serial('a process can be given another driver build', async (t) => {
  const driverUuid = '00112233-4455-6677-8899-aabbccddeeff';
  t.is(await run(t, ['driver_uuid'], { faultsOf: () => ({ driverUuid }) }), driverUuid.replaceAll('-', ''));
  t.is(await run(t, ['driver_uuid']), gpuOf('reference').identity.driverUuid.replaceAll('-', ''));
});

test.serial('a device has the commands of its version and extensions, and no others', async (t) => {
  const present = ['vkCmdDraw', 'vkQueueSubmit2', 'vkGetMemoryFdKHR', 'vkCmdCopyBuffer2KHR'];
  const absent = ['vkCmdTraceRaysKHR', 'vkMapMemory2', 'vkGetMemoryWin32HandleKHR', 'vkNoSuchCommand'];
  const printed = await run(t, ['commands_present', ...present, ...absent], { device: 'swiftshader' });
  t.deepEqual(printed.trim().split('\n'), present);
});

test.serial("each modifier's layout is the one that a scenario gets", async (t) => {
  const { env } = await serve(t, { device: 'amd-linux' });
  const device = compileDevice(gpuOf('amd-linux').profile);
  const image = {
    ...{ ...plainImage, width: 1366, height: 768, tiling: ImageTiling.DRM_FORMAT_MODIFIER },
    ...{ usage: ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST, handleTypes: MemoryHandleType.DMA_BUF },
  };
  for (const format of [Format.B8G8R8A8_UNORM, Format.G8_B8R8_2PLANE_420_UNORM]) {
    for (const { modifier } of formatModifiers(device, format).slice(-3)) {
      const made = supportedImage(device, { ...image, format, modifiers: [modifier] });
      const planes = made.planes.flatMap(({ offset, size, rowPitch }) => [offset, size, rowPitch]);
      const expected = [0, made.size, made.alignment, made.memoryTypeBits, +made.requiresDedicated, ...planes];
      t.is(await runCase(t, env, ['modifier_layout', format, modifier], ADDRESS), expected.join(' '));
    }
  }
  const withPitch = (pitch) => runCase(t, env, ['modifier_layout', Format.B8G8R8A8_UNORM, 0, pitch], ADDRESS);
  t.is(await withPitch(5464), `${Result.ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT}`);
  t.regex(await withPitch(6144), /^0 .* 6144$/);
});

test.serial('the driver survives damaged replies', async (t) => {
  const { env } = await serve(t);
  const random = seededRandom(1);
  const socket = join(tempDir(t), 'proxy');
  const listener = await listen(socket, proxy(env.VKFARM_DRIVER_SOCKET, { reply: (bytes) => damaged(bytes, random) }));
  t.teardown(() => listener.close());
  const library = JSON.parse(readFileSync(env.VK_DRIVER_FILES, 'utf8')).ICD.library_path;
  const rounds = 600;
  const devices = await runCase(t, { VKFARM_DRIVER_SOCKET: socket }, ['bare_any_answers', library, rounds], ADDRESS);
  // The damage must lead down both paths.
  t.true(devices > rounds / 4 && devices < rounds, `${devices} devices`);
});
