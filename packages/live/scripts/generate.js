// Generates the description and the types of the layer's messages from proto/. With --check, fails if they are stale.
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { generate } from '../../../infra/generated-file.js';
import { root } from '../../../infra/workspaces.js';
import { messageTypes } from '../../protocol/scripts/message-types.js';

const schema = new protobuf.Root();
schema.resolvePath = (_origin, target) => join(root, 'proto', target);
schema.loadSync('vkfarm/native/layer.proto', { alternateCommentMode: true }).resolveAll();

const outputs = {
  'schema.ts': `export const schema = ${JSON.stringify(JSON.stringify(schema.toJSON()))};\n`,
  'messages.ts': messageTypes(schema.lookup('vkfarm.native')),
};
for (const [name, text] of Object.entries(outputs)) {
  const banner = '// Generated from proto/ by `npm run generate:layer`. Do not edit.\n';
  generate(`packages/live/src/generated/${name}`, banner + text, 'generate:layer');
}
