import type { Runtime } from '../platform';
import type { Topic } from './recorded';

/** Whether a question is one on which the studio is known to differ. conformance/dotnet-probe/README.md says why. */
export function isKnownDifference(topic: Topic, [first = '', second = '']: readonly string[], runtime: Runtime) {
  if (topic === 'xml' && /encoding="us-ascii".*[^ -~]/.test(first)) return true;
  if (runtime === 'net') return false;
  if (topic === 'xml') return /version="1\.0[^"]/.test(first);
  if (topic === 'encode') return !/^(65001|120[01]|1200[01]|20127|28591|125\d)$/.test(first);
  return topic === 'search' && (/[\p{Mn}ﬁ]/u.test(first + second) || /^[\p{Cf}\0]+$/u.test(second));
}
