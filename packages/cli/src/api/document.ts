import { type Document, documentFromValue, loadDocument } from '@vkfarm/input';

/** The library takes a file's path, or what the file would hold. */
export const documentOf = (source: string | object): Document =>
  typeof source === 'string' ? loadDocument(source) : documentFromValue(source);
