declare const __SIGNING_ORIGIN__: string;

/** Fixed by the build, so that no setting can send a signature elsewhere. */
export const SIGNING_ORIGIN = __SIGNING_ORIGIN__;
