# A client may commit a point before it has submitted the work. Until then the point has no fence to export.
name: A syncobj's point is exported before it is available
hosts:
  machine:
    gpus: { gpu0: amd-linux }
processes:
  client:
    steps:
      - createImage: { id: frame, format: ARGB8888, extent: [1920, 1080], modifiers: [LINEAR], usage: [COLOR_ATTACHMENT], handleTypes: [DMA_BUF] }
      - allocateMemory: { id: mem, for: frame, export: [DMA_BUF], dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - exportMemory: { id: buf, memory: mem, handleType: DMA_BUF }
      - createSyncobj: timeline
      - send: { to: compositor, handles: [buf, timeline] }
      - close: buf
      - createSemaphore: { id: drawn, export: [SYNC_FD] }
      - submit: { write: { frame: first }, release: [frame], signal: [drawn] }
      - exportSemaphore: { id: sync, semaphore: drawn, handleType: SYNC_FD }
      - importSyncFile: { handle: timeline, syncFile: sync, value: 1 }
      - close: sync
      - close: timeline
  compositor:
    steps:
      - receive: { from: client, handles: [buf, timeline] }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      # The mistake: nothing says that the client has got this far.
      - exportSyncFile: { id: sync, handle: timeline, value: 1 }
      - close: timeline
      - createSemaphore: ready
      - importSemaphore: { semaphore: ready, handle: sync, handleType: SYNC_FD, temporary: true }
      - submit: { wait: [ready], acquire: [frame], read: { frame: first }, release: [frame] }
expect:
  findings: [wait-before-signal]
