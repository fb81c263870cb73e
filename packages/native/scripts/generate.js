// Writes the C tables, and the messages that carry them, from the Vulkan registry: npm run generate:native -- PATH
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../infra/workspaces.js';
import { generateFiles } from './files.js';

const registry = process.argv[2];
if (!registry) {
  console.error('Usage: npm run generate:native -- PATH/TO/vk.xml');
  process.exit(2);
}
for (const [path, text] of generateFiles(readFileSync(registry, 'utf8'))) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}
