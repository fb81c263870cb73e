export interface ProfileParts {
  /** False leaves out what only real programs ask for: `structures`, and what the catalog adds beside them. */
  structures?: boolean | undefined;
}
