# The correction of no-invalidate.yaml.
name: A download through non-coherent memory is invalidated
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
      - invalidateMemory: mem
      - read: { memory: mem, content: screenshot }
expect:
  findings: []
