# An exclusive image belongs to one queue family at a time, even within one device.
name: An image passes from a transfer queue to a graphics queue with a semaphore alone
hosts:
  machine:
    gpus: { gpu0: nvidia-linux }
processes:
  app:
    steps:
      - createImage: { id: texture, format: R8G8B8A8_UNORM, extent: [1024, 1024], usage: [SAMPLED, TRANSFER_DST] }
      - allocateMemory: { id: mem, for: texture }
      - bindMemory: { resource: texture, memory: mem }
      - getQueue: { id: copy, flags: [TRANSFER] }
      - createSemaphore: uploaded
      # The mistake: nothing releases the image, and nothing acquires it.
      - submit: { queue: copy, write: { texture: bricks }, signal: [uploaded] }
      - submit: { wait: [uploaded], read: { texture: bricks } }
expect:
  findings: [missing-ownership-transfer]
