# The correction of queue-family.yaml.
name: An image passes from a transfer queue to a graphics queue with both barriers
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
      - submit: { queue: copy, write: { texture: bricks }, release: { resource: texture, queueFamily: 0 }, signal: [uploaded] }
      - submit: { wait: [uploaded], acquire: { resource: texture, queueFamily: 1 }, read: { texture: bricks } }
expect:
  findings: []
