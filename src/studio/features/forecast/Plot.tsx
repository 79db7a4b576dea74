import type { PointerEvent, ReactNode } from 'react';
import type { Axis } from './axes';

interface PlotProps {
  title: string;
  points: [x: number, y: number][];
  x: Axis;
  y: Axis;
  /** The index of the point that is read out. */
  marked: number;
  onMark: (index: number) => void;
}

/** Everything is placed in percent, so that it fits any width while text and lines keep their size. */
export function Plot({ title, points, x, y, marked, onMark }: PlotProps): ReactNode {
  const left = (value: number): number => (100 * value) / x.end;
  const top = (value: number): number => 100 - (100 * value) / y.end;
  const line = points.map(([time, value]) => `${left(time)},${top(value)}`).join(' ');
  const [markX = 0, markY = 0] = points[marked] ?? [];
  const point = ({ clientX, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    onMark(Math.round(((clientX - box.left) / box.width) * (points.length - 1)));
  };
  return (
    <div className="plot" aria-hidden>
      <span className="plot-title">{[title, y.unit].filter(Boolean).join(', ')}</span>
      <svg onPointerMove={point} onPointerDown={point}>
        {y.ticks.map(({ value, label }) => (
          <g key={value}>
            <line className="plot-grid" x2="100%" y1={`${top(value)}%`} y2={`${top(value)}%`} />
            <text x={-6} y={`${top(value)}%`} dy="0.35em" textAnchor="end">
              {label}
            </text>
          </g>
        ))}
        {x.ticks.map(({ value, label }) => (
          <text key={value} x={`${left(value)}%`} y="100%" dy={14} textAnchor="middle">
            {label}
          </text>
        ))}
        <text x="50%" y="100%" dy={27} textAnchor="middle">
          {x.unit}
        </text>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none">
          <polygon className="plot-area" points={`0,100 ${line} 100,100`} />
          <polyline className="plot-line" points={line} />
        </svg>
        <line className="plot-cursor" x1={`${left(markX)}%`} x2={`${left(markX)}%`} y2="100%" />
        <circle cx={`${left(markX)}%`} cy={`${top(markY)}%`} r={3.5} />
      </svg>
    </div>
  );
}
