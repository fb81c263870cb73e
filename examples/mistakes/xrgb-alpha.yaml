# XRGB8888 is imported as B8G8R8A8, and its fourth byte may hold anything.
name: The padding of XRGB8888 is sampled as alpha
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
      # The mistake: the window may turn transparent.
      - createImageView: { id: view, image: frame }
      - submit: { acquire: [frame], read: { view: window } }
expect:
  findings: [padding-as-alpha]
