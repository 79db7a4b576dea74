import type { ReactNode } from 'react';
import { RUNTIME_NAMES } from '../../../../catalog/releases';
import type { Doubt, Origin, ProjectFacts, Reading, StartKind } from '../../../../project/model';
import { addTo } from '../../../../text/grouping';
import { count } from '../../../../text/phrase';
import { placeText } from '../../../store/project-facts';
import { useFirstRows } from '../../../ui/use-first-rows';
import { PathText } from '../../shared/FactNote';

const STARTS: Record<StartKind, string> = {
  attribute: 'The assembly attribute',
  file: 'XmlConfigurator, with a file',
  watch: 'ConfigureAndWatch',
  section: 'XmlConfigurator, with the section',
  'app-setting': 'The appSetting log4net.Config',
  basic: 'BasicConfigurator',
  provider: 'AddLog4Net',
  other: 'Another way',
};

const OUTCOMES: Record<Reading['outcome'], string> = {
  found: 'is read',
  'not-copied': 'is not copied to the output folder',
  'not-found': 'is not found',
  'no-section': 'has no log4net section',
  unknown: 'may be read',
};

type Row = [about: string, says: string, origin?: Origin];

/** A reason that holds at many places is given once, with the first of them. */
function doubtRows(doubts: Doubt[]): Row[] {
  const places = new Map<string, Origin[]>();
  for (const { reason, origin } of doubts) addTo(places, reason, origin);
  return [...places].map(([reason, origins]) => {
    const { size } = new Set(origins.map(placeText));
    return ['Cannot tell', size > 1 ? `${reason} This is the first of ${size} places.` : reason, origins[0]];
  });
}

function rowsOf({ log4net, runtime, starts, readings, loggers, doubts }: ProjectFacts): Row[] {
  const names = new Set(loggers.map(({ name }) => name));
  const reads = readings.flatMap(({ config, asked, outcome, start }): Row[] => {
    const file = config ?? asked?.value;
    return file === undefined ? [] : [['Config', `${file} ${OUTCOMES[outcome]}`, asked?.origin ?? start.origin]];
  });
  const started = starts.map(({ kind, origin }): Row => ['Start-up', STARTS[kind], origin]);
  return [
    ['Release', log4net?.value ?? 'Not known', log4net?.origin],
    ['Runtime', runtime ? RUNTIME_NAMES[runtime.value] : 'Not known', runtime?.origin],
    ...(started.length > 0 ? started : [['Start-up', 'None was found'] satisfies Row]),
    ...reads,
    [
      'Loggers',
      names.size === 0 ? 'None was found' : `${count(names.size, 'name')}, each with its place in the Inspector`,
    ],
    ...doubtRows(doubts),
  ];
}

/** Every fact of a project, with the file and line that it came from. */
export function FactList({ facts }: { facts: ProjectFacts }): ReactNode {
  const [shown, note] = useFirstRows(rowsOf(facts), 20, 'facts', () => false);
  return (
    <>
      <table className="fact-list" aria-label={`Facts of ${facts.assemblyName}`}>
        <tbody>
          {shown.map(([about, says, origin], index) => (
            <tr key={index}>
              <th scope="row">{about}</th>
              <td>{says}</td>
              <td>{origin && <PathText text={placeText(origin)} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {note}
    </>
  );
}
