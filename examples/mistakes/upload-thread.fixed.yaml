# The correction of upload-thread.yaml.
name: A thread uploads on another queue, and waits for it
hosts:
  machine:
    gpus: { gpu0: nvidia-linux }
processes:
  app:
    steps:
      - createImage: { id: texture, format: R8G8B8A8_UNORM, extent: [1024, 1024], usage: [SAMPLED, TRANSFER_DST] }
      - allocateMemory: { id: mem, for: texture }
      - bindMemory: { resource: texture, memory: mem }
      - startThread:
          id: loader
          steps:
            - getQueue: { id: second, index: 1 }
            - submit: { queue: second, write: { texture: bricks } }
            - waitIdle: second
      - joinThread: loader
      - submit: { read: { texture: bricks } }
expect:
  findings: []
