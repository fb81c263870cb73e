// Makes the catalog's captures of Mesa, and their index. Prints each one's self-check, and exits 1 if any fails.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { Argument, Command } from 'commander';
import { root, vkfarm } from '../../test/support/cli.js';
import { CHIPS } from './chips.js';
import { hasRoot, makeRoot, nodeWithDriver } from './root.js';

const FOLDER = join(root, 'packages/profiles/catalog/captures');
const LISTED =
  'deviceName description os apiVersion deviceType vendorID deviceID deviceUUID deviceLUID driverUUID driverID driverName driverInfo driverVersion provenance';
const fileOf = ({ name }) => join(FOLDER, `${name}.json.br`);

/** A stand-in puts every GPU at one address, from which some drivers make the UUID. Nouveau's has one PCI ID too. */
function ownIdentity({ name, driver, chip }) {
  const hash = createHash('sha256').update(name).digest('hex');
  return {
    deviceUUID: hash.replace(/(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5'),
    ...(driver === 'nvk' && { deviceName: `NVK ${chip.toUpperCase()} (not NVIDIA's own driver)`, deviceID: null }),
  };
}

async function capture(chip) {
  const folder = mkdtempSync(join(tmpdir(), 'vkfarm-captures-'));
  try {
    const run = await vkfarm(['capture', '--out', folder, '--json', '--seed', '1'], {
      env: nodeWithDriver(folder, chip).env,
    });
    if (run.status !== 0) {
      console.error(`${chip.name} failed.\n${run.stdout}${run.stderr}`);
      process.exitCode = 1;
      return;
    }
    const [{ path, standIn, seconds, selfCheck, crashes }] = JSON.parse(run.stdout).devices;
    const profile = { ...JSON.parse(readFileSync(path, 'utf8')), ...(standIn && ownIdentity(chip)) };
    writeFileSync(fileOf(chip), brotliCompressSync(JSON.stringify(profile)));
    console.log(JSON.stringify({ name: chip.name, seconds, selfCheck, crashes }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function entryOf({ name, chip, generation }) {
  const profile = JSON.parse(brotliDecompressSync(readFileSync(fileOf({ name }))));
  const mesaVersion = /Mesa (\d+\.\d+\.\d+)/.exec(profile.driverInfo)[1];
  return {
    name,
    chip,
    generation,
    mesaVersion,
    ...Object.fromEntries(LISTED.split(' ').map((key) => [key, profile[key]])),
  };
}

const command = new Command('npm run generate:captures --')
  .addArgument(new Argument('[names...]', 'the captures to make (default: all)').choices(CHIPS.map(({ name }) => name)))
  .option('--update', "fetch Debian's packages again")
  .option('--jobs <n>', 'how many to make at once', (text) => Math.max(1, Number.parseInt(text, 10) || 1), 1)
  .parse();
const { update, jobs } = command.opts();

if (update || !hasRoot()) makeRoot();
const waiting = CHIPS.filter(({ name }) => command.args.length === 0 || command.args.includes(name));
await Promise.all(
  Array.from({ length: jobs }, async () => {
    while (waiting.length > 0) await capture(waiting.shift());
  }),
);
const entries = CHIPS.filter((chip) => existsSync(fileOf(chip))).map((chip) => JSON.stringify(entryOf(chip)));
writeFileSync(join(FOLDER, 'index.json'), `[\n${entries.join(',\n')}\n]\n`);
