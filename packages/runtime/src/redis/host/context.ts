import type { LogEntry } from '../../log.js';
import type { Link } from '../link.js';
import type { MessageSender } from '../message-sender.js';
import type { RunLog } from './run-log.js';
import type { BlobReader } from './runs.js';

/** What the parts of one host share. */
export interface HostContext {
  link: Link;
  id: string;
  sender: MessageSender;
  blobs: BlobReader;
  leaseMs: number;
  runLog: RunLog;
  /** Logs each trouble once, and stops the host at one that will not pass. */
  warn(what: string, error: unknown, about?: Omit<LogEntry, 'level' | 'message'>): void;
}
