// Runs Monado with hello_xr, and ffmpeg, under `watch` and `exec`. Prints each verdict, and vkfarm's findings.
// Exits 1 if a verdict is wrong, and 3 if a program is missing.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { execute, root, vkfarm } from '../test/support/cli.js';
import { onlyDriver } from '../test/support/drivers.js';

/** Debian 13's packages, and a file of each. */
const packages = {
  gcc: '/usr/bin/cc',
  'libc6-dev': '/usr/include/stdio.h',
  'mesa-vulkan-drivers': '/usr/share/doc/mesa-vulkan-drivers',
  xvfb: '/usr/bin/xvfb-run',
  xauth: '/usr/bin/xauth',
  ffmpeg: '/usr/bin/ffmpeg',
  'monado-service': '/usr/bin/monado-service',
  'libopenxr1-monado': '/usr/share/openxr/1/openxr_monado.json',
  'libopenxr-utils': '/usr/bin/hello_xr',
};

const xr = ['xvfb-run', '-a', join(root, 'infra/real-programs-xr.sh'), '3'];
const ffmpeg = (filters, ...device) => [
  ...['ffmpeg', '-nostdin', '-v', 'error', ...device],
  ...['-f', 'lavfi', '-i', 'testsrc=d=0.4:s=1366x768', '-vf', filters, '-f', 'framemd5', '-'],
];
const roundTrip = (format) =>
  ffmpeg(
    `format=${format},hwupload,hwdownload,format=${format}`,
    '-init_hw_device',
    'vulkan=v',
    '-filter_hw_device',
    'v',
  );

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const focused = {
  expected: 'the session is focused, and hello_xr ends well',
  holds: ({ exitCode }) => exitCode === 0,
};

const keepsChecksums = (format) => ({
  args: ['exec', '--gpu', 'amd-linux'],
  program: roundTrip(format),
  expected: `${format} frames come back with their checksums`,
  async holds({ exitCode, stdout }) {
    const [program, ...args] = ffmpeg(`format=${format}`);
    return exitCode === 0 && stdout === (await execute(program, args)).stdout;
  },
});

const checks = {
  'monado-watch': { args: ['watch'], program: xr, ...focused },
  'monado-exec': { args: ['exec', '--gpu', 'amd-linux'], program: xr, ...focused },
  'monado-two-gpus': {
    args: ['exec', '--gpu', 'amd-linux', '--gpu', 'intel-linux'],
    program: xr,
    env: { XRT_COMPOSITOR_FORCE_GPU_INDEX: '0', XRT_COMPOSITOR_FORCE_CLIENT_GPU_INDEX: '1' },
    expected: 'the two GPUs are named as the cause',
    holds: (run) => errorsOf(run).some(({ code }) => code === 'device-uuid-mismatch'),
  },
  'ffmpeg-exec-rgba': keepsChecksums('rgba'),
  'ffmpeg-exec-nv12': keepsChecksums('nv12'),
  'ffmpeg-watch': {
    args: ['watch'],
    program: roundTrip('rgba'),
    expected: 'ffmpeg fails, and the semaphore that lavapipe cannot export is named',
    holds: (run) => run.exitCode !== 0 && errorsOf(run).some(({ vuids }) => vuids.some((id) => id.endsWith('-01124'))),
  },
};

function printFinding({ severity, code, process: name, step, count, message, facts = [], vuids }) {
  console.log(`  ${severity} ${code}   ${name}: ${step}${count > 1 ? `   ${count} times` : ''}`);
  const lines = [message, ...facts.map(({ label, value }) => `  ${label}   ${value}`), ...vuids];
  for (const line of lines) console.log(`    ${line}`);
}

async function runCheck(name, report, verbose) {
  const { args, program, env, expected, holds } = checks[name];
  console.log(`\n${name}: vkfarm ${args.join(' ')}`);
  const options = { env: { ...onlyDriver('lavapipe'), ...env } };
  const output = await vkfarm([...args, '--report', report, '--', ...program], options);
  const run = existsSync(report) && { ...output, ...JSON.parse(readFileSync(report, 'utf8')) };
  const good = run && (await holds(run));
  if (verbose || !good) console.log(output.stdout + output.stderr);
  console.log(`  ${good ? 'ok' : 'FAILED'}: ${expected}`);
  if (!good) process.exitCode = 1;
  if (run) run.findings.forEach(printFinding);
}

const command = new Command('npm run real-programs --')
  .addArgument(new Argument('[checks...]', 'the checks to run (default: all)').choices(Object.keys(checks)))
  .option('--verbose', "print the programs' own output too")
  .parse();

const missing = Object.keys(packages).filter((name) => !existsSync(packages[name]));
if (missing.length > 0) {
  console.error(`Some programs are missing. On Debian 13: apt-get install ${missing.join(' ')}`);
  process.exit(3);
}

const folder = mkdtempSync(join(tmpdir(), 'vkfarm-real-programs-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const name of command.args.length > 0 ? command.args : Object.keys(checks)) {
  await runCheck(name, join(folder, `${name}.json`), command.opts().verbose);
}
