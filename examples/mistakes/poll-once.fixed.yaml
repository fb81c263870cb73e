# The correction of poll-once.yaml.
name: A fence is polled until it has signalled
hosts:
  machine:
    gpus: { gpu0: reference }
processes:
  app:
    steps:
      - createImage: { id: texture, format: R8G8B8A8_UNORM, extent: [1024, 1024], usage: [SAMPLED, TRANSFER_DST] }
      - allocateMemory: { id: mem, for: texture }
      - bindMemory: { resource: texture, memory: mem }
      - createFence: done
      - submit: { write: { texture: bricks }, fence: done }
      - getFenceStatus: { fence: done, expect: VK_SUCCESS }
      - destroy: texture
expect:
  findings: []
