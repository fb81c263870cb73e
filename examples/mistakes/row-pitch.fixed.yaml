# The correction of row-pitch.yaml.
name: A kernel uses the row pitch of a linear image
hosts:
  machine:
    gpus: { gpu0: nvidia-linux }
processes:
  app:
    steps:
      - createImage: { id: frame, format: R8G8B8A8_UNORM, extent: [1366, 768], tiling: LINEAR, usage: [TRANSFER_DST], handleTypes: [OPAQUE_FD] }
      - allocateMemory: { id: mem, for: frame, export: [OPAQUE_FD] }
      - bindMemory: { resource: frame, memory: mem }
      - exportMemory: { id: fd, memory: mem, handleType: OPAQUE_FD }
      - submit: { write: { frame: scene }, release: [frame] }
      - waitIdle: {}

      - createDevice: { id: cuda, api: cuda }
      - createBuffer: { id: pixels, size: 4325376, usage: [STORAGE_BUFFER], device: cuda }
      - importMemory: { id: cudaMem, handle: fd, handleType: OPAQUE_FD, for: pixels }
      - bindMemory: { resource: pixels, memory: cudaMem }
      - getImageLayout: { image: frame, gives: { rowPitches: [5632] } }
      - submit: { read: { pixels: { content: scene, rowPitch: 5632 } } }
expect:
  findings: []
