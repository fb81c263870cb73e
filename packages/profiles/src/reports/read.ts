import type { Profile } from '@vkfarm/capabilities';
import type { ProfileParts } from '../profile-parts.js';
import { withBorrowed } from './borrow/borrow.js';
import type { Lender } from './borrow/lenders.js';
import { completeProfile } from './complete.js';
import { readDevsim } from './devsim.js';
import { readGpuinfo } from './gpuinfo.js';
import { jsonOf } from './json-text.js';
import type { ReportReader, ReportSource } from './raw-report.js';
import { namesGpu, readVulkaninfoText } from './text/reader.js';
import { readVulkanProfiles } from './vulkan-profiles.js';

/** Each is asked in turn. A new format needs a reader and a place here. */
const READERS: ReportReader[] = [readVulkanProfiles, readGpuinfo, readDevsim, readVulkaninfoText];

export function reportSource(text: string, file: string): ReportSource {
  try {
    return { file, text, json: jsonOf(text, file) };
  } catch (error) {
    // A bug report may quote a piece of JSON beside vulkaninfo's text.
    if (!namesGpu(text)) throw error;
    return { file, text, json: undefined };
  }
}

/** The GPUs of a report, or undefined if it is in no format that we know. By default, every capture may lend. */
export function readReport(
  source: ReportSource,
  parts?: ProfileParts,
  lenders?: readonly Lender[],
): Profile[] | undefined {
  for (const reader of READERS) {
    const reports = reader(source);
    if (!reports) continue;
    return reports.map((report) =>
      completeProfile(report, source.file, parts, (own) => withBorrowed(own, report, lenders)),
    );
  }
  return undefined;
}
