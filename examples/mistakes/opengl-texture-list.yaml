# glWaitSemaphoreEXT makes visible only the textures and buffers that it lists.
name: OpenGL waits, and leaves the texture out of its list
hosts:
  machine:
    gpus: { gpu0: amd-linux }
processes:
  renderer:
    steps:
      - createImage: { id: frame, format: R8G8B8A8_UNORM, extent: [1280, 720], usage: [SAMPLED, COLOR_ATTACHMENT], handleTypes: [OPAQUE_FD] }
      - allocateMemory: { id: mem, for: frame, export: [OPAQUE_FD], dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - exportMemory: { id: memFd, memory: mem, handleType: OPAQUE_FD }
      - createSemaphore: { id: ready, export: [OPAQUE_FD] }
      - exportSemaphore: { id: readyFd, semaphore: ready, handleType: OPAQUE_FD }
      - submit:
          transition: { resource: frame, oldLayout: UNDEFINED, newLayout: COLOR_ATTACHMENT_OPTIMAL }
          write: { frame: scene }
          release: [frame]
          signal: [ready]
      - send: { to: viewer, handles: [memFd, readyFd] }
      - close: memFd
      - close: readyFd
  viewer:
    api: opengl
    steps:
      - receive: { from: renderer, handles: [memFd, readyFd] }
      - createImage: { id: texture, format: R8G8B8A8_UNORM, extent: [1280, 720], usage: [SAMPLED] }
      - importMemory: { id: mem, handle: memFd, handleType: OPAQUE_FD, for: texture, dedicated: true }
      - bindMemory: { resource: texture, memory: mem }
      - createSemaphore: ready
      - importSemaphore: { semaphore: ready, handle: readyFd, handleType: OPAQUE_FD }
      - submit:
          wait: [ready]
          # The mistake: the wait lists no texture.
          read: { texture: scene }
expect:
  findings: [missing-ownership-transfer]
