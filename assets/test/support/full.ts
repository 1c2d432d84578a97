/** Set by `npm test -- --full`. Without it, the slowest tables of tests run only in part. */
export const isFull = !!process.env.FULL;
