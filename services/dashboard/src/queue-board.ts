import { createBullBoard } from '@bull-board/api';
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter';
import { ExpressAdapter } from '@bull-board/express';
import type { Monitor } from '@vkfarm/runtime/monitor';
import { Router } from 'express';
import { refuse } from './guards.js';

const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'";
/** bull-board's page asks a font service for its typeface. Without that, it uses the system's. */
const remoteLink = /<link [^>]*href="https?:[^>]*>/g;

/** bull-board at `path`, for looking only: a job that is retried or removed would have its run played again. */
export function queueBoard(monitor: Monitor, path: string): Router {
  const adapterOf = (queue: Awaited<ReturnType<Monitor['queues']>>[number]) => {
    const adapter = new BullMQAdapter(queue, { readOnlyMode: true, displayName: queue.name.slice(1, -1) });
    // A bundle is up to megabytes of base64.
    adapter.setFormatter('data', (data) => ({ bundleBytes: Buffer.byteLength(String(data?.bundle ?? ''), 'base64') }));
    return adapter;
  };
  const serverAdapter = new ExpressAdapter().setBasePath(path);
  const uiConfig = { boardTitle: 'vkfarm', hideDocsLink: true, miscLinks: [{ text: 'Dashboard', url: '/' }] };
  const board = createBullBoard({ queues: [], serverAdapter, options: { uiConfig } });

  return Router()
    .use(async (request, response, next) => {
      if (request.method !== 'GET' && request.method !== 'HEAD') {
        return refuse(response.set('Allow', 'GET, HEAD'), 405, 'The queues are read-only.');
      }
      // bull-board would wait for Redis for ever.
      if (/^\/api\//i.test(request.path)) board.replaceQueues((await monitor.queues()).map(adapterOf));
      response.set('Content-Security-Policy', policy);
      const send = response.send.bind(response);
      response.send = (body) => send(/^<!doctype/i.test(body) ? String(body).replace(remoteLink, '') : body);
      next();
    })
    .use(serverAdapter.getRouter().disable('x-powered-by'));
}
