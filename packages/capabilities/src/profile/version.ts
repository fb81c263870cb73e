// Apart from the schema, which a worker's thread has no need to build.
export const PROFILE_VERSION = 1;
