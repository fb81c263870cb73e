# The correction of no-flush.yaml.
name: An upload through non-coherent memory is flushed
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
      - write: { memory: mem, content: mesh }
      - flushMemory: mem
      - unmapMemory: mem
      - submit: { read: { staging: mesh } }
expect:
  findings: []
