# The correction of cuda-dedicated.yaml.
name: CUDA fills a vertex buffer
hosts:
  machine:
    gpus: { gpu0: nvidia-linux }
processes:
  app:
    steps:
      - createBuffer: { id: vertices, size: 4 MiB, usage: [VERTEX_BUFFER], handleTypes: [OPAQUE_FD] }
      - allocateMemory: { id: mem, for: vertices, export: [OPAQUE_FD], dedicated: true }
      - bindMemory: { resource: vertices, memory: mem }
      - exportMemory: { id: memFd, memory: mem, handleType: OPAQUE_FD }
      - createSemaphore: { id: filled, type: timeline, export: [OPAQUE_FD] }
      - exportSemaphore: { id: filledFd, semaphore: filled, handleType: OPAQUE_FD }

      - createDevice: { id: cuda, api: cuda }
      - createBuffer: { id: points, size: 4 MiB, usage: [STORAGE_BUFFER], device: cuda }
      - importMemory: { id: cudaMem, handle: memFd, handleType: OPAQUE_FD, for: points, dedicated: true }
      - bindMemory: { resource: points, memory: cudaMem }
      - createSemaphore: { id: cudaFilled, type: timeline, device: cuda }
      - importSemaphore: { semaphore: cudaFilled, handle: filledFd, handleType: OPAQUE_FD }

      - submit: { write: { points: wave }, signal: { cudaFilled: 1 } }
      - submit: { wait: { filled: 1 }, acquire: [vertices], read: { vertices: wave }, release: [vertices] }
expect:
  findings: []
