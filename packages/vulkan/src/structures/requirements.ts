// What the specification requires of a device's features and limits.
import { REQUIRED_FEATURES_JSON } from '../generated/required-features.js';
import { REQUIRED_LIMITS_JSON } from '../generated/required-limits.js';

/** Where `depends` holds, a device has at least one of the features. It may name a feature as `Structure::member`. */
export type RequiredFeature = [depends: string, structure: string, ...features: string[]];

export interface RequiredLimit {
  /** A member's name, or `Structure::member`. */
  limit: string;
  /** Left out where the specification gives a formula or no value. */
  core?: unknown;
  since14?: unknown;
  /** With none of these features, the limit is `unsupported`. */
  features?: string[];
  unsupported?: unknown;
}

export const requiredFeatures = (): RequiredFeature[] => JSON.parse(REQUIRED_FEATURES_JSON);
export const requiredLimits = (): RequiredLimit[] => JSON.parse(REQUIRED_LIMITS_JSON);
