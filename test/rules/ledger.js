import { cases } from './cases.js';
import notApplicable from './not-applicable.js';
import { queryCases } from './query-cases.js';

export const idsIn = (text) => [...new Set(text.match(/VUID-\w+-[\w:]+-\w+/g))];

/** Rules of sharing that the specification states outside its sections on external objects. */
export const addedIds = [
  'VUID-VkImageCreateInfo-pNext-01443',
  ...['Buffer', 'Image'].flatMap((kind) => [
    `VUID-Vk${kind}MemoryBarrier-srcQueueFamilyIndex-09099`,
    `VUID-Vk${kind}MemoryBarrier-dstQueueFamilyIndex-09100`,
  ]),
  'VUID-VkSparseMemoryBind-memory-02730',
  'VUID-VkSparseMemoryBind-memory-02731',
  'VUID-VkSparseImageMemoryBind-memory-02732',
  'VUID-VkSparseImageMemoryBind-memory-02733',
];

const known = [
  ...cases.map(({ code, vuids, topic, index, title }) => ({
    code,
    vuids,
    file: `cases/${topic}.js`,
    title: title ?? `${topic} ${index}`,
  })),
  ...queryCases.map(({ vuids }, index) => ({
    code: 'invalid-usage',
    vuids,
    file: 'query-cases.js',
    title: `query ${index}`,
  })),
];

/** For each id, the first case that breaks it, and the reason why none can. An id should have just one of the two. */
export const ledgerOf = (ids) =>
  ids.map((id) => ({ id, check: known.find(({ vuids }) => vuids.includes(id)), reason: notApplicable[id] }));
