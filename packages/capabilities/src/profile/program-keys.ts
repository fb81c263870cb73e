/** The keys of a profile that only real programs ask for. No actor reads them. */
export const PROGRAM_KEYS: readonly string[] = ['structures', 'queueStructures', 'optimalResolveFormats'];
