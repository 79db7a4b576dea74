import type { Runtime } from '../platform';
import type { Topic } from './recorded';

/** Whether a question is one on which the studio is known to differ. conformance/dotnet-probe/README.md says why. */
export function isKnownDifference(topic: Topic, [first = '', second = '']: readonly string[], runtime: Runtime) {
  if (topic === 'xml' && /encoding="us-ascii".*[^ -~]/.test(first)) return true;
  if (topic === 'regex' && runtime === 'net' && /\\b/i.test(first) && /\[\^\w\]/.test(first)) return true;
  if (topic === 'regex') return /-\[.*-\[\]|-\\-\[/.test(first);
  if (runtime === 'net') return false;
  if (topic === 'xml') return /version="1\.0[^"]/.test(first);
  if (topic === 'encode') return !/^(65001|120[01]|1200[01]|20127|28591|125[^5])$/.test(first);
  return topic === 'search' && (/[\p{Mn}ﬁßæœ]/u.test(first + second) || /^[\p{Cf}\0]+$/u.test(second));
}
