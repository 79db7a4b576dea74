import { DEFAULT_RELEASE, RUNTIME_NAMES, type HostSettings, type Origin, type Surroundings } from '../..';
import { pathOnDisk } from '../paths';

/** Says which release and runtime were taken from which file. `given` is what a flag or the scenario has settled. */
export function projectNote(root: string, { project, otherProjects }: Surroundings, given: HostSettings): string[] {
  if (!project) return [];
  const from = ({ file, line }: Origin): string => `from ${pathOnDisk(root, file)}:${line}`;
  const { log4net, runtime } = project;
  const taken = [
    log4net && !given.log4net && `log4net ${log4net.value} ${from(log4net.origin)}`,
    runtime && !given.runtime && `${RUNTIME_NAMES[runtime.value]} ${from(runtime.origin)}`,
  ].filter(Boolean);
  const name = pathOnDisk(root, project.project);
  const differing = otherProjects.find((other) => other.log4net && other.log4net.value !== log4net?.value);
  const sentences = [
    taken.length > 0 && `For ${name}, took ${taken.join(' and ')}.`,
    !log4net &&
      !given.log4net &&
      `The release of log4net in ${name} is unknown, so took ${DEFAULT_RELEASE}. Name it with --log4net, or the folder above that sets it.`,
    differing &&
      !given.log4net &&
      `${pathOnDisk(root, differing.project)} reads the same config on log4net ${differing.log4net?.value}. Choose it with --project.`,
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}
