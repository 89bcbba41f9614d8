import type { CSSProperties, ReactNode } from 'react';
import type { InterestView } from '@/messages/recommend';
import { t } from '@/messages/text';
import { MAP_HEIGHT, placeBubbles } from './bubbles';

/** Steps of the golden angle keep any few colours far apart. */
export function colourOf(index: number): CSSProperties {
  return { '--hue': (170 + index * 137.5) % 360 } as CSSProperties;
}

interface InterestMapProps {
  interests: InterestView[];
  onPick: (index: number) => void;
}

export function InterestMap({ interests, onPick }: InterestMapProps): ReactNode {
  const bubbles = placeBubbles(interests);
  return (
    <figure className="stack">
      <div className="interest-map" style={{ aspectRatio: 100 / MAP_HEIGHT }}>
        {interests.map(({ id, name, emphasis }, i) => {
          const { x, y, radius } = bubbles[i]!;
          const place = { left: `${x}cqw`, top: `${y}cqw`, '--radius-in-map': `${radius}cqw` };
          return (
            <button
              key={id}
              type="button"
              className="tinted"
              data-emphasis={emphasis}
              style={{ ...colourOf(i), ...place }}
              onClick={() => onPick(i)}
            >
              {name}
            </button>
          );
        })}
      </div>
      <figcaption className="muted small">{t('mapCaption')}</figcaption>
    </figure>
  );
}
