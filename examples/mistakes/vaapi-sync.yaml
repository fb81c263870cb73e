# vaEndPicture does not block, and vaExportSurfaceHandle does not synchronise.
name: A decoded surface is exported with no vaSyncSurface
hosts:
  machine:
    gpus: { gpu0: intel-linux }
processes:
  decoder:
    api: vaapi
    steps:
      - createImage: { id: surface, format: NV12, extent: [1920, 1088], modifiers: [I915_Y_TILED], usage: [TRANSFER_DST], handleTypes: [DMA_BUF] }
      - allocateMemory: { id: mem, for: surface, export: [DMA_BUF], dedicated: true }
      - bindMemory: { resource: surface, memory: mem }
      - submit: { write: { surface: picture } }
      # The mistake: the decoder may still be writing.
      - exportMemory: { id: buf, memory: mem, handleType: DMA_BUF }
      - send: { to: player, handles: [buf] }
      - close: buf
  player:
    steps:
      - receive: { from: decoder, handles: [buf] }
      - createImage: { id: frame, layoutOf: buf, usage: [SAMPLED], handleTypes: [DMA_BUF] }
      - importMemory: { id: mem, handle: buf, handleType: DMA_BUF, for: frame, dedicated: true }
      - bindMemory: { resource: frame, memory: mem }
      - submit: { acquire: { resource: frame, queueFamily: FOREIGN }, read: { frame: picture } }
expect:
  findings: [data-race]
