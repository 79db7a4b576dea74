import type { ReactNode } from 'react';
import type { Band, Matrix } from '../../../analysis/routing/matrix';
import { levelClass } from '../../ui/marks';

type Levels = Matrix['levels'];

/** Splits a band's levels into runs that have no gap in them. */
function runsOf(band: Band, levels: Levels): Levels[] {
  const runs: Levels[] = [[]];
  for (const level of levels) {
    if (band.levels.includes(level.name)) runs.at(-1)?.push(level);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

function Chip({ level }: { level: Levels[number] | undefined }): ReactNode {
  return (
    level && (
      <span className={levelClass(level)} data-level={level.name}>
        {level.name}
      </span>
    )
  );
}

function Stretch({ run, top }: { run: Levels; top: Levels[number] | undefined }): ReactNode {
  const last = run.length > 1 ? run.at(-1) : undefined;
  return (
    <span className="stretch">
      <Chip level={run[0]} />
      {last && (last === top ? 'and up' : 'to')}
      {last !== top && <Chip level={last} />}
    </span>
  );
}

export function Bands({ bands, levels }: { bands: Band[]; levels: Levels }): ReactNode {
  if (bands.length === 0) return '–';
  return bands.map((band, index) => (
    <span key={index} className="band">
      {runsOf(band, levels).map((run, at) => (
        <Stretch key={at} run={run} top={levels.at(-1)} />
      ))}
      {band.times > 1 && <b className="duplicate">×{band.times}</b>}
      {band.condition && <span className="condition">{band.condition}</span>}
    </span>
  ));
}
