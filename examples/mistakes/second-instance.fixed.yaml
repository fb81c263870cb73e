# The correction of second-instance.yaml.
name: A plug-in asks for the version that it uses
hosts:
  machine:
    gpus: { gpu0: reference }
processes:
  app:
    steps:
      - createInstance: { id: plugin, apiVersion: "1.1" }
      - createDevice: { id: pluginDevice, instance: plugin }
      - createImage: { id: frame, format: NV12, extent: [1920, 1080], usage: [SAMPLED], flags: [PROTECTED], device: pluginDevice }
expect:
  findings: []
