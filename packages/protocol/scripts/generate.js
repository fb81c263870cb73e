// Generates the static codecs and the message types from proto/. With --check, fails if they are stale.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import protobuf from 'protobufjs';
import { pbjs } from 'protobufjs-cli';
import { messageTypes } from './message-types.js';
import { plainData } from './plain-data.js';

const protoDir = fileURLToPath(new URL('../../../proto/', import.meta.url));
const files = readdirSync(`${protoDir}vkfarm/v1`)
  .sort()
  .map((name) => `vkfarm/v1/${name}`);
const banner = '// Generated from proto/ by `npm run generate:protocol`. Do not edit.\n';

const omitted = ['create', 'verify', 'convert', 'delimited', 'service', 'typeurl', 'comments'].map(
  (part) => `--no-${part}`,
);
const codecs = await promisify(pbjs.main)([
  ...['-t', 'static-module', '-w', 'esm', '-r', 'vkfarm', '-l', 'eslint-disable', '-p', protoDir, ...omitted],
  ...files.map((file) => protoDir + file),
]);

const root = new protobuf.Root();
root.resolvePath = (_origin, target) => protoDir + target;
root.loadSync(files, { alternateCommentMode: true }).resolveAll();

const fingerprint = hash('sha256', JSON.stringify(root.toJSON({ keepComments: false }))).slice(0, 8);

const outputs = {
  'fingerprint.ts': `/** Changes with any message or field. */\nexport const protocolFingerprint = '${fingerprint}';\n`,
  'codecs.js': codecs,
  'codecs.d.ts': 'export declare const vkfarm: { v1: Record<string, unknown> };\n',
  'plain.js': plainData(root.lookup('vkfarm.v1')),
  'plain.d.ts': 'export declare const toPlain: Record<string, (message: unknown) => unknown>;\n',
  'messages.ts': messageTypes(root.lookup('vkfarm.v1')),
};
for (const [name, text] of Object.entries(outputs)) {
  const path = new URL(`../src/generated/${name}`, import.meta.url);
  if (!process.argv.includes('--check')) writeFileSync(path, banner + text);
  else if (readFileSync(path, 'utf8') !== banner + text) {
    console.error(`packages/protocol/src/generated/${name} is stale: run \`npm run generate:protocol\``);
    process.exitCode = 1;
  }
}
