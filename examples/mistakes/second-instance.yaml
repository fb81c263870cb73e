# A library makes an instance of its own, for Vulkan 1.0, which has no protected memory.
name: A plug-in's instance is too old for protected images
hosts:
  machine:
    gpus: { gpu0: reference }
processes:
  app:
    steps:
      # The mistake: a device has only what its own instance asked for.
      - createInstance: { id: plugin, apiVersion: "1.0" }
      - createDevice: { id: pluginDevice, instance: plugin }
      - createImage: { id: frame, format: NV12, extent: [1920, 1080], usage: [SAMPLED], flags: [PROTECTED], device: pluginDevice }
expect:
  findings: [extension-not-enabled]
