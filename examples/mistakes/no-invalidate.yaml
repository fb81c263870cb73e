# A wait does not invalidate non-coherent memory.
name: A download through non-coherent memory is not invalidated
hosts:
  machine:
    gpus: { gpu0: android }
processes:
  app:
    steps:
      - createBuffer: { id: staging, size: 1 MiB, usage: [TRANSFER_SRC, TRANSFER_DST] }
      # This type is HOST_VISIBLE and HOST_CACHED, and not HOST_COHERENT.
      - allocateMemory: { id: mem, for: staging, memoryTypeIndex: 1 }
      - bindMemory: { resource: staging, memory: mem }
      - mapMemory: mem
      - submit: { write: { staging: screenshot } }
      - waitIdle: {}
      # The mistake: the CPU's cache may hold the old bytes.
      - read: { memory: mem, content: screenshot }
expect:
  findings: [missing-invalidate]
