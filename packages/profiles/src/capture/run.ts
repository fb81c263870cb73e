// Captures a driver's devices in a child process, which starts again after a crash or hang.
import { fork } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InfrastructureError } from '@vkfarm/input';
import type { Driver } from './drivers.js';
import type { Capture, ChildMessage } from './messages.js';
import { noteCrash } from './steps.js';

export interface CaptureOptions {
  seed: number;
  /** For each device. */
  timeoutSeconds: number;
  onStart?: (deviceName: string) => void;
}

export interface DriverOutcome {
  captures: Capture[];
  failures: string[];
}

const KEPT_OUTPUT = 600;
const POLL_MILLISECONDS = 250;
const MAX_CRASHES = 200;
/** A step that takes this much of a device's time has hung. */
const SHARE_OF_A_STEP = 0.2;
const HANG = 'hang';

const secondsSince = (start: number) => (performance.now() - start) / 1000;

function environment({ manifest }: Driver): NodeJS.ProcessEnv {
  // Layers would answer in the driver's place. Older loaders know only the second name of each pair.
  const noLayers = { VK_LOADER_LAYERS_DISABLE: '~all~', NODEVICE_SELECT: '1', VK_INSTANCE_LAYERS: '' };
  // NVK panics at each layout that it refuses, and a backtrace takes long.
  return {
    ...process.env,
    ...noLayers,
    RUST_BACKTRACE: '0',
    ...(manifest && { VK_DRIVER_FILES: manifest, VK_ICD_FILENAMES: manifest }),
  };
}

interface Ending {
  /** Undefined if the child ended well. */
  cause: string | undefined;
  output: string;
}

/** Ends the child once `isStuck` says so. */
function runChild(driver: Driver, args: string[], receive: (message: ChildMessage) => void, isStuck: () => boolean) {
  const child = fork(new URL('./child.js', import.meta.url), args, {
    env: environment(driver),
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let output = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    output = (output + text).slice(-KEPT_OUTPUT);
  });
  // A child that is busy in a driver would not notice its parent's end.
  const stop = () => child.kill('SIGKILL');
  process.once('exit', stop);
  const timer = setInterval(() => isStuck() && stop(), POLL_MILLISECONDS);
  return new Promise<Ending>((resolve, reject) => {
    child.on('error', reject);
    child.on('message', receive);
    child.on('close', (status, signal) => {
      const cause = child.killed ? HANG : status === 0 ? undefined : (signal ?? `exit status ${status}`);
      resolve({ cause, output: output.trim() });
    });
  }).finally(() => {
    clearInterval(timer);
    process.off('exit', stop);
  });
}

/** Rejects only where no driver at all can be captured. */
export async function captureDriver(
  driver: Driver,
  { seed, timeoutSeconds, onStart }: CaptureOptions,
): Promise<DriverOutcome> {
  const outcome: DriverOutcome = { captures: [], failures: [] };
  const folder = mkdtempSync(join(tmpdir(), 'vkfarm-capture-'));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  process.once('exit', removeFolder);
  const nextDevice = () => {
    const index = outcome.captures.length + outcome.failures.length;
    const now = performance.now();
    return { index, journal: join(folder, String(index)), start: now, progress: now, size: 0, crashes: 0 };
  };
  let device = nextDevice();
  let unavailable: string | undefined;

  function receive(message: ChildMessage): void {
    if (message.kind === 'unavailable') unavailable = message.message;
    else if (message.kind === 'started') {
      if (device.crashes === 0) onStart?.(message.deviceName);
    } else {
      const seconds = Math.round(secondsSince(device.start) * 10) / 10;
      if (message.kind === 'captured') outcome.captures.push({ ...message.capture, seconds });
      else outcome.failures.push(message.message);
      device = nextDevice();
    }
  }

  const isLate = () => secondsSince(device.start) > timeoutSeconds;
  function isStuck(): boolean {
    const size = statSync(device.journal, { throwIfNoEntry: false })?.size ?? 0;
    if (size !== device.size) Object.assign(device, { size, progress: performance.now() });
    return isLate() || (size > 0 && secondsSince(device.progress) > timeoutSeconds * SHARE_OF_A_STEP);
  }

  try {
    for (;;) {
      const { cause, output } = await runChild(driver, [String(seed), folder, String(device.index)], receive, isStuck);
      if (unavailable) throw new InfrastructureError(unavailable);
      const fail = (message: string) => outcome.failures.push([message, output].filter(Boolean).join('\n'));
      if (cause === undefined) {
        if (driver.named && device.index === 0) fail('The driver did not load, or has no device on this machine.');
      } else if (isLate()) fail(`The driver did not finish within ${timeoutSeconds} s. --timeout allows more.`);
      else if (++device.crashes > MAX_CRASHES) fail(`The driver crashed more than ${MAX_CRASHES} times (${cause}).`);
      else if (existsSync(device.journal) && noteCrash(device.journal, cause)) continue;
      else fail(cause === HANG ? 'The driver hung. --timeout allows more.' : `The driver crashed (${cause}).`);
      return outcome;
    }
  } finally {
    removeFolder();
    process.off('exit', removeFolder);
  }
}
