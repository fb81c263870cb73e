# The correction of command-order.yaml.
name: A barrier after the copy starts from the copy's layout
hosts:
  machine:
    gpus: { gpu0: reference }
processes:
  app:
    steps:
      - createImage: { id: texture, format: R8G8B8A8_UNORM, extent: [1024, 1024], usage: [SAMPLED, TRANSFER_DST] }
      - allocateMemory: { id: mem, for: texture }
      - bindMemory: { resource: texture, memory: mem }
      - submit:
          commands:
            - transition: { resource: texture, oldLayout: UNDEFINED, newLayout: TRANSFER_DST_OPTIMAL }
            - write: { texture: bricks }
            - transition: { resource: texture, oldLayout: TRANSFER_DST_OPTIMAL, newLayout: SHADER_READ_ONLY_OPTIMAL }
            - read: { texture: bricks }
expect:
  findings: []
