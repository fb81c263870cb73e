// What the child process tells its parent. Both may import this: it loads no native code.
import type { Profile } from '@vkfarm/capabilities';
import type { Crash } from './steps.js';

export interface Agreement {
  queries: number;
  agreed: number;
}

export interface SelfCheck {
  seed: number;
  images: Agreement;
  buffers: Agreement;
  memoryRequirements: Agreement;
  /** Of images with a modifier: those that are exact in every number. */
  layouts: Agreement;
}

export interface Capture {
  profile: Profile;
  selfCheck: SelfCheck;
  /** Whether the driver ran on a stand-in for its kernel driver. */
  standIn: boolean;
  /** What the driver did not survive. The profile's answers to it are assumed. */
  crashes: Crash[];
  seconds: number;
}

export type ChildMessage =
  | { kind: 'started'; deviceName: string }
  | { kind: 'captured'; capture: Omit<Capture, 'seconds'> }
  | { kind: 'failed'; message: string }
  /** No driver can be captured: koffi or the loader is missing. */
  | { kind: 'unavailable'; message: string };

export const REQUIRED_AGREEMENT = 0.999;

export const isFaithful = ({ queries, agreed }: Agreement) => queries > 0 && agreed >= queries * REQUIRED_AGREEMENT;
