import type { Platform } from '../platform';

export const NET_LINUX: Platform = { runtime: 'net', os: 'linux' };
export const NET_WINDOWS: Platform = { runtime: 'net', os: 'windows' };
export const FRAMEWORK: Platform = { runtime: 'netfx', os: 'windows' };
export const MONO: Platform = { runtime: 'netfx', os: 'linux' };
