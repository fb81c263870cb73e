import type { CapabilityAnswer, CapabilityQuery, DeviceAnswers, DeviceIdentity } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import type { Device } from '../device.js';
import { Checks, type Reply } from './checks.js';
import { bufferCall, fenceCall, semaphoreCall } from './external.js';
import { imageCall } from './image.js';
import { deviceCall, formatCall, timeDomainsCall } from './properties.js';

function dispatch(checks: Checks, query: CapabilityQuery, identity: DeviceIdentity): Reply {
  if (query.image) return imageCall(checks, query.image);
  if (query.buffer) return bufferCall(checks, query.buffer);
  if (query.semaphore) return semaphoreCall(checks, query.semaphore);
  if (query.fence) return fenceCall(checks, query.fence);
  if (query.timeDomains) return timeDomainsCall(checks, query.timeDomains);
  if (query.format) return formatCall(checks, query.format);
  if (query.device) return deviceCall(checks, query.device, identity);
  return { ...checks.noSuchCall, reason: 'This vkfarm does not know the query.' };
}

/** What the driver answers, and what the specification says of the call. */
function answerQuery(device: Device, identity: DeviceIdentity, query: CapabilityQuery): CapabilityAnswer {
  const checks = new Checks(device);
  const reply = dispatch(checks, query, identity);
  const { borrowedFrom } = device.profile;
  const isBorrowed = borrowedFrom && reply.provenance === 'assumed' && !query.device && !query.timeDomains;
  return {
    result: Result.SUCCESS,
    timeDomains: [],
    violations: checks.violations,
    ...reply,
    ...(isBorrowed && { borrowedFrom }),
  };
}

/** Most answers repeat, so each is sent once. */
export function answerQueries(device: Device, identity: DeviceIdentity, queries: CapabilityQuery[]): DeviceAnswers {
  const answers: CapabilityAnswer[] = [];
  const indexes = new Map<string, number>();
  const order = queries.map((query) => {
    const answer = answerQuery(device, identity, query);
    const key = JSON.stringify(answer);
    const index = indexes.get(key) ?? answers.push(answer) - 1;
    indexes.set(key, index);
    return index;
  });
  return { answers, order };
}
