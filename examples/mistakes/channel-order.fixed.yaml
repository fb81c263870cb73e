# The correction of channel-order.yaml.
name: ARGB8888 is sampled as R8G8B8A8 through a swizzle
hosts:
  machine:
    gpus: { gpu0: amd-linux }
processes:
  shell:
    steps:
      - createDmaBuf: { id: buf, format: ARGB8888, extent: [1920, 1080] }
      - write: { handle: buf, content: window }
      - createImage: { id: frame, layoutOf: buf, format: R8G8B8A8_UNORM, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - createImageView: { id: view, image: frame, swizzle: BGRA }
      - submit: { acquire: [frame], read: { view: window } }
expect:
  findings: []
