export default {
  files: ['{packages,services}/*/test/**/*.test.js', 'test/**/*.test.js'],
  // Tests never write to the user's cache of reports.
  environmentVariables: { VKFARM_NO_CACHE: '1' },
  timeout: '5m',
  workerThreads: false,
};
