# Joining a thread orders its calls, and not the GPU work that it has submitted.
name: A thread uploads on another queue, and is merely joined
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
            # The mistake: the thread ends while its upload runs.
      - joinThread: loader
      - submit: { read: { texture: bricks } }
expect:
  findings: [data-race]
