import type { Severity } from './framework/rule';

const RANKS: Record<Severity, number> = { hint: 0, warning: 1, error: 2 };

export const isGraver = (severity: Severity, other: Severity): boolean => RANKS[severity] > RANKS[other];
