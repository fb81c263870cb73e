# COLOR_ATTACHMENT_OUTPUT suits a swapchain image. A frame that is sampled is read earlier than that.
name: A compositor waits at a later stage than it samples at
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
      - send: { to: compositor, handles: [buf, sync] }
      - close: buf
      - close: sync
  compositor:
    steps:
      - receive: { from: client, handles: [buf, sync] }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - createSemaphore: ready
      - importSemaphore: { semaphore: ready, handle: sync, handleType: SYNC_FD, temporary: true }
      - submit:
          # The mistake: the fragment shader does not wait.
          wait: { ready: { stage: COLOR_ATTACHMENT_OUTPUT } }
          acquire: [frame]
          read: { frame: { content: first, stage: FRAGMENT_SHADER } }
expect:
  findings: [data-race]
