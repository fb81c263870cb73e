// The cases of c/ that check themselves, with the options of `serve` that each needs.
const faults = (planned) => ({ faultsOf: (name) => (name.startsWith('driver-cases') ? planned : {}) });

export const selfChecking = {
  'an import takes a good descriptor, and leaves a bad one': ['descriptors'],
  'a host pointer must be aligned and mapped': ['host_pointers'],
  'a heap fills up, and has room again after a free': ['full_heap'],
  'a sparse buffer reaches the pages that are bound to it': ['sparse_buffer'],
  'commands past the end of memory, and a free under pending work, do not crash': ['wrong_program'],
  'an optimal image does not read as rows, and a linear one does': ['tiling'],
  'a timeline can be waited for before its signal, and as one of several': ['timelines'],
  'sync files can be polled and imported, and their export resets': ['sync_files'],
  'events hold a queue back, and queries become available': ['events_and_queries'],
  'private data goes with its object': ['private_data'],
  'a feature that the GPU lacks is refused': ['no_sparse_binding', { device: 'swiftshader' }],
  'faults strike the calls that they name': [
    'third_allocation_and_second_import_fail',
    faults({ failAllocation: 3, failImport: 2 }),
  ],
  'a lost device skips its work and signals it': ['second_submit_loses_the_device', faults({ loseDeviceAtSubmit: 2 })],
};
