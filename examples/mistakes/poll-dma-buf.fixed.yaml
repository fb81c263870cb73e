# The correction of poll-dma-buf.yaml.
name: A compositor polls a dma-buf for its client's fence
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
      - createSemaphore: { id: drawn, export: [SYNC_FD] }
      - submit: { write: { frame: first }, release: [frame], signal: [drawn] }
      - exportSemaphore: { id: sync, semaphore: drawn, handleType: SYNC_FD }
      - importSyncFile: { handle: buf, syncFile: sync, access: write }
      - close: sync
      - send: { to: compositor, handles: [buf] }
      - close: buf
  compositor:
    steps:
      - receive: { from: client, handles: [buf] }
      - waitHandle: { handle: buf, access: read }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - submit: { acquire: [frame], read: { frame: first }, release: [frame] }
expect:
  findings: []
