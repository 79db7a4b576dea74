import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Sample } from '../../../analysis/forecast/forecast';
import { count, roughSize } from '../../../text/phrase';
import { nearestIndex } from '../../ui/nearest-index';
import { Plot } from './Plot';
import { countAxis, elapsedText, sizeAxis, timeAxis, type Axis } from './axes';

interface SamplesProps {
  appender: string;
  samples: Sample[];
}

const MOVES = new Map([
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['PageDown', -10],
  ['PageUp', 10],
  ['Home', -Infinity],
  ['End', Infinity],
]);
const TABLE_ROWS = 30;

function timingOf(samples: Sample[]): { start: number; axis: Axis } {
  const start = samples[0]?.time ?? 0;
  return { start, axis: timeAxis((samples.at(-1)?.time ?? 0) - start) };
}

/** Draws disk use and the number of files with one cursor, which the keyboard moves as a slider. */
export function SamplePlots({ appender, samples }: SamplesProps): ReactNode {
  const [wanted, setWanted] = useState(Infinity);
  const last = samples.length - 1;
  const marked = nearestIndex(wanted, samples.length);
  const { start, axis } = timingOf(samples);
  const { time = start, bytes = 0, files = 0 } = samples[marked] ?? {};
  const readout = `After ${elapsedText(time - start, axis)}: ${roughSize(bytes)} in ${count(files, 'file')}`;
  const move = (event: KeyboardEvent): void => {
    const by = MOVES.get(event.key);
    if (by === undefined) return;
    event.preventDefault();
    setWanted(marked + by);
  };
  const plot = (title: string, key: 'bytes' | 'files', axisFor: (most: number) => Axis): ReactNode => (
    <Plot
      title={title}
      points={samples.map((sample) => [sample.time - start, sample[key]])}
      x={axis}
      y={axisFor(Math.max(...samples.map((sample) => sample[key])))}
      marked={marked}
      onMark={setWanted}
    />
  );
  return (
    <div
      className="plots"
      role="slider"
      tabIndex={0}
      aria-label={`Disk use of ${appender} over time`}
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={marked}
      aria-valuetext={readout}
      onKeyDown={move}
    >
      {plot('Disk use', 'bytes', sizeAxis)}
      {plot('Files', 'files', countAxis)}
      <p className="plot-readout">{readout}</p>
    </div>
  );
}

export function SampleTable({ appender, samples }: SamplesProps): ReactNode {
  const { start, axis } = timingOf(samples);
  const last = samples.length - 1;
  const step = Math.ceil(last / TABLE_ROWS);
  return (
    <table className="forecast-table" aria-label={`Disk use of ${appender} over time`}>
      <thead>
        <tr>
          <th>After</th>
          <th>Disk use</th>
          <th>Files</th>
        </tr>
      </thead>
      <tbody>
        {samples
          .filter((_, index) => index === last || (index > 0 && index % step === 0))
          .map(({ time, bytes, files }, index) => (
            <tr key={index}>
              <td>{elapsedText(time - start, axis)}</td>
              <td>{roughSize(bytes)}</td>
              <td>{files.toLocaleString('en')}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
