import { isRecorded, nearestRecorded, type RecordedVersion, type Release } from './releases';

/** The assemblies whose version is not that of their package. conformance/start-up/ reads them from the packages. */
const OTHER_VERSIONS: Partial<Record<RecordedVersion, string>> = {
  '2.0.0': '1.2.11',
  '2.0.3': '1.2.13',
  '2.0.5': '1.2.15',
  '2.0.10': '2.0.9',
};

/** The version of a release's assembly, such as 1.2.13.0. It is known only for a recorded release. */
export function assemblyVersionOf(release: Release): string | undefined {
  const recorded = nearestRecorded(release);
  return isRecorded(release) ? `${OTHER_VERSIONS[recorded] ?? recorded}.0` : undefined;
}

/** What follows "log4net" in the full name of a recorded release's assembly. */
export function identityOf(release: Release): string | undefined {
  const version = assemblyVersionOf(release);
  return version && `Version=${version}, Culture=neutral, PublicKeyToken=669e0ddf0bb1aa2a`;
}
