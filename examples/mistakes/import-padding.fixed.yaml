# The correction of import-padding.yaml.
name: A dma-buf has a page to spare
hosts:
  machine:
    gpus: { gpu0: devices/reads-ahead.json }
processes:
  shell:
    steps:
      - createDmaBuf: { id: buf, format: ARGB8888, extent: [1280, 1440], size: 7376896 }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
expect:
  findings: []
