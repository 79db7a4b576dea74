import type { ReactNode } from 'react';
import type { EmbedView } from '../../views/picture/embed-view';
import { svgAddress } from '../ui/svg-address';
import { useScrollingTo } from './use-scrolling';

export function EmbedPicture({ drawings: { light, dark } }: Pick<EmbedView, 'drawings'>): ReactNode {
  const { width, height, eventTop } = light;
  const box = useScrollingTo('.event-place', light);
  return (
    <div className="embed-picture scroll" ref={box} role="region" aria-label="Flow" tabIndex={0}>
      <picture>
        <source media="(prefers-color-scheme: dark)" srcSet={svgAddress(dark.svg)} />
        <img src={svgAddress(light.svg)} alt={light.alternative} width={width} height={height} />
        {eventTop !== undefined && <span className="event-place" style={{ top: `${(100 * eventTop) / height}%` }} />}
      </picture>
    </div>
  );
}
