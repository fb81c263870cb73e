# One look at a fence may give VK_NOT_READY. A program that goes on regardless has not waited.
name: A fence is looked at once, and the texture is destroyed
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
      # The mistake: the result is ignored.
      - getFenceStatus: done
      - destroy: texture
expect:
  findings: [object-in-use]
