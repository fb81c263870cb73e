# The exporter sends the offset and pitch of each memory plane. Their number is the modifier's
# drmFormatModifierPlaneCount.
name: The importer describes every memory plane
hosts:
  laptop:
    os: linux
    gpus:
      gpu0: intel-linux
processes:
  browser:
    steps:
      - createImage:
          id: frame
          format: B8G8R8A8_UNORM
          extent: [1920, 1080]
          usage: [SAMPLED, TRANSFER_DST]
          handleTypes: [DMA_BUF]
          modifiers: [I915_Y_TILED_GEN12_RC_CCS]
      - allocateMemory: { id: mem, for: frame, export: [DMA_BUF], dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - exportMemory: { id: memFd, memory: mem, handleType: DMA_BUF }
      - createSemaphore: { id: ready, export: [SYNC_FD] }
      - submit: { write: { frame: picture }, release: [frame], signal: [ready] }
      - exportSemaphore: { id: readyFd, semaphore: ready, handleType: SYNC_FD }
      - send: { to: compositor, handles: [memFd, readyFd] }
      - close: memFd
      - close: readyFd
  compositor:
    steps:
      - receive: { from: browser, handles: [memFd, readyFd] }
      - createImage:
          id: frame
          format: B8G8R8A8_UNORM
          extent: [1920, 1080]
          usage: [SAMPLED, TRANSFER_DST]
          handleTypes: [DMA_BUF]
          modifier: I915_Y_TILED_GEN12_RC_CCS
          # The fix.
          planes: [{ offset: 0, rowPitch: 7680 }, { offset: 8355840, rowPitch: 960 }]
      - importMemory: { id: mem, handle: memFd, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - createSemaphore: { id: ready }
      - importSemaphore: { semaphore: ready, handle: readyFd, handleType: SYNC_FD, temporary: true }
      - submit: { wait: [ready], acquire: [frame], read: { frame: picture } }
expect:
  findings: []
