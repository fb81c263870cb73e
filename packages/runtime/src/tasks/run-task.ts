import { openEnvelope, readEnvelope } from '@vkfarm/protocol';
import { type BlobSource, requireBlob } from '../blobs.js';
import { faultPosts, type Post, post, replyPost } from '../post.js';
import type { TaskHandler } from '../types.js';

export async function loadHandler(module: string): Promise<TaskHandler> {
  return ((await import(module)) as { default: TaskHandler }).default;
}

/** Gives the task's result addressed to its sender, or a fault addressed to the caller. */
export async function runTask(handler: TaskHandler, bytes: Uint8Array, blobs: BlobSource): Promise<Post[]> {
  const envelope = readEnvelope(bytes);
  const { to, from, replyTo, callId } = envelope;
  try {
    const blob = (hash: string) => requireBlob(envelope.blobs.includes(hash) ? blobs(hash) : undefined, hash);
    const result = await handler(openEnvelope(envelope), blob);
    if (from === replyTo) return [replyPost(envelope, result)];
    return [post({ to: from, from: to, replyTo, callId, blobs: [] }, result)];
  } catch (error) {
    return faultPosts(envelope, 'task-failed', error);
  }
}
