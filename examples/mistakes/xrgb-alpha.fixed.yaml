# The correction of xrgb-alpha.yaml.
name: The alpha of XRGB8888 is forced to one
hosts:
  machine:
    gpus: { gpu0: amd-linux }
processes:
  shell:
    steps:
      - createDmaBuf: { id: buf, format: XRGB8888, extent: [1920, 1080] }
      - write: { handle: buf, content: window }
      - createImage: { id: frame, layoutOf: buf, format: B8G8R8A8_UNORM, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - createImageView: { id: view, image: frame, swizzle: RGB1 }
      - submit: { acquire: [frame], read: { view: window } }
expect:
  findings: []
