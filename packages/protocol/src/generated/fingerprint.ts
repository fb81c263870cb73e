// Generated from proto/ by `npm run generate:protocol`. Do not edit.
/** Changes with any message or field. */
export const protocolFingerprint = 'b70fb021';
