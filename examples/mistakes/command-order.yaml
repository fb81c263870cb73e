# A barrier from UNDEFINED discards what the commands before it wrote.
name: A barrier after the copy starts from UNDEFINED again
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
            # The mistake: the first barrier was copied, and its oldLayout kept.
            - transition: { resource: texture, oldLayout: UNDEFINED, newLayout: SHADER_READ_ONLY_OPTIMAL }
            - read: { texture: bricks }
expect:
  findings: [wrong-content]
