import { randomInt } from 'node:crypto';
import { statSync } from 'node:fs';
import { InfrastructureError } from '@vkfarm/input';
import { deviceRow, prepareFolder, writeProfile } from '@vkfarm/profiles';
import {
  type Agreement,
  type Capture,
  captureDriver,
  findDrivers,
  isFaithful,
  REQUIRED_AGREEMENT,
} from '@vkfarm/profiles/capture';
import { count, printable } from '@vkfarm/text';
import { exitCodes, printJson, printText } from '../frame/output.js';

interface Options {
  out: string;
  icd?: string[];
  timeout: number;
  seed?: number;
  json?: boolean;
}

const NO_DRIVER =
  'No Vulkan driver has a device on this machine. Install one (on Debian, mesa-vulkan-drivers), or name a manifest with --icd.';

const log = (text: string) => process.stderr.write(`${printable(text)}\n`);
const passes = ({ selfCheck }: Capture) => isFaithful(selfCheck.images) && isFaithful(selfCheck.buffers);

function agreementText({ queries, agreed }: Agreement): string {
  if (queries === 0) return 'not checked';
  // Rounded down, so that 100% means every one.
  const percent = Math.floor((agreed / queries) * 1e5) / 1e3;
  return `${percent}% (${count(agreed)} of ${count(queries)})`;
}

function summary(capture: Capture, path: string): string {
  const { profile, selfCheck, crashes, seconds } = capture;
  const lines = [
    profile.deviceName,
    `  Wrote ${path} (${Math.ceil(statSync(path).size / 1000)} kB) in ${seconds} s`,
    `  Agreement with the driver on fresh random queries, seed ${selfCheck.seed}:`,
    `    images               ${agreementText(selfCheck.images)}`,
    `    buffers              ${agreementText(selfCheck.buffers)}`,
    `    memory requirements  ${agreementText(selfCheck.memoryRequirements)}`,
    ...(selfCheck.layouts.queries > 0 ? [`    dma-buf layouts      ${agreementText(selfCheck.layouts)}`] : []),
  ];
  if (capture.standIn)
    lines.push('  The driver ran on a stand-in for the kernel. What the kernel decides is marked as assumed.');
  if (crashes.length > 0) lines.push('  The driver did not survive these, so their answers are marked as assumed:');
  for (const { call, cause } of crashes) lines.push(`    ${call} (${cause})`);
  if (profile.provenance.memoryRequirements === 'assumed')
    lines.push('  Sizes and pitches are marked as assumed wherever the driver has not borne them out.');
  if (!passes(capture)) lines.push(`  The self-check failed: it needs ${REQUIRED_AGREEMENT * 100}%.`);
  return `${lines.join('\n')}\n`;
}

export async function captureAction({ out, icd = [], timeout, seed = randomInt(2 ** 32), json }: Options) {
  const drivers = findDrivers(icd);
  prepareFolder(out);
  const devices = [];
  const failures = [];
  for (const driver of drivers) {
    const onStart = (name: string) => log(`Capturing ${name}`);
    const outcome = await captureDriver(driver, { seed, timeoutSeconds: timeout, onStart });
    for (const capture of outcome.captures) {
      const { profile, selfCheck, standIn, crashes, seconds } = capture;
      const path = writeProfile(out, profile);
      devices.push({
        ...deviceRow(profile),
        path,
        seconds,
        standIn,
        crashes,
        selfCheck: { passed: passes(capture), ...selfCheck },
      });
      if (!json) printText(summary(capture, path));
    }
    for (const message of outcome.failures) {
      failures.push({ driver: driver.manifest ?? null, message });
      log(`error: ${driver.manifest ? `${driver.manifest}: ` : ''}${message}`);
    }
  }
  if (devices.length + failures.length === 0) throw new InfrastructureError(NO_DRIVER);
  if (json) printJson({ devices, failures });
  if (failures.length > 0) process.exitCode = exitCodes.infrastructure;
  else if (devices.some(({ selfCheck }) => !selfCheck.passed)) process.exitCode = exitCodes.failed;
}
