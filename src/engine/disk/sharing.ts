/** What a program that reads a file lets others do with it meanwhile. These are the values of .NET's FileShare. */
export const SHARES = ['none', 'read', 'read-write', 'read-write-delete'] as const;
export type Share = (typeof SHARES)[number];

/** A viewer opens a live log in this way. */
export const DEFAULT_SHARE = 'read-write';

export const sharesWriting = (share: Share): boolean => share === 'read-write' || share === 'read-write-delete';

/** Why Windows refuses an operation on a file that a `hold` step has opened. */
export const HELD = 'another program has it open';
