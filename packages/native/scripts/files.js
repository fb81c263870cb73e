import { readApi } from './api.js';
import { driverFiles } from './driver.js';
import { header } from './header.js';
import { layerFiles } from './layer.js';

/** Every file that is made from vk.xml, by its path from the repository's root. */
export function generateFiles(xml) {
  const api = readApi(xml);
  const files = {
    'packages/native/c/generated/vulkan.h': header(api),
    ...layerFiles(api),
    ...driverFiles(api, xml),
  };
  const banner = `// Generated from vk.xml ${api.version} by \`npm run generate:native\`. Do not edit.`;
  return Object.entries(files).map(([path, text]) => [path, `${banner}\n${text}\n`]);
}
