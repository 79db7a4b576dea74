/** 'netfx' is .NET Framework on Windows and Mono on Linux. */
export type Runtime = 'net' | 'netfx';

export type Os = 'windows' | 'linux';

export interface Platform {
  runtime: Runtime;
  os: Os;
}

export function isWindowsFramework({ runtime, os }: Platform): boolean {
  return runtime === 'netfx' && os === 'windows';
}

export function isMono({ runtime, os }: Platform): boolean {
  return runtime === 'netfx' && os === 'linux';
}
