# Some drivers read ahead past the end of an image, and refuse a dma-buf that has no room for it.
name: A dma-buf is exactly as large as its image
hosts:
  machine:
    gpus: { gpu0: devices/reads-ahead.json }
processes:
  shell:
    steps:
      # The mistake: 1280 x 1440 x 4 bytes, and no more.
      - createDmaBuf: { id: buf, format: ARGB8888, extent: [1280, 1440], size: 7372800 }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
expect:
  findings: [unexpected-result]
