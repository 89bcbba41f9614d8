import type { ReactNode } from 'react';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const RING = circle(12, 12, 9);

const PATHS = {
  akin: circle(8.5, 12, 6.5) + circle(15.5, 12, 6.5),
  alert: 'M12 3.5 2.5 20h19zM12 10v4.5M12 17.2v.1',
  bag: 'M5 8h14l1 12.5H4zM9 11V6.5a3 3 0 0 1 6 0V11',
  block: `${RING}M5.7 5.7l12.6 12.6`,
  book: 'M12 6.5C10 5 7 4.5 3 4.5v14c4 0 7 .5 9 2 2-1.5 5-2 9-2v-14c-4 0-7 .5-9 2v14',
  check: 'M4.5 12.5l5 5 10-11',
  chevron: 'M6 9.5l6 6 6-6',
  close: 'M6 6l12 12M18 6 6 18',
  dislike: `${RING}M8 12h8`,
  download: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M4 16v4h16v-4',
  feed: 'M5 11a8 8 0 0 1 8 8M5 4.5A14.5 14.5 0 0 1 19.5 19M5.5 18.4v.1',
  folder: 'M3 5h6.5l2 3H21v11H3z',
  grid: 'M4 4h6.5v6.5H4zM13.5 4H20v6.5h-6.5zM4 13.5h6.5V20H4zM13.5 13.5H20V20h-6.5z',
  heart: 'M12 20S3.5 15 3.5 9.2A4.6 4.6 0 0 1 12 7a4.6 4.6 0 0 1 8.5 2.2C20.5 15 12 20 12 20z',
  info: `${RING}M12 11v5.5M12 7.7v.1`,
  interests: circle(8, 9, 5) + circle(18.5, 7, 2.5) + circle(16, 17, 3.5),
  library: 'M4 4v16M8.5 7v13M13 4v16M16.5 7.5 21 19.5',
  list: 'M4 6h16M4 12h16M4 18h16',
  lock: 'M5 11h14v9.5H5zM8 11V7.5a4 4 0 0 1 8 0V11',
  more: circle(5, 12, 0.9) + circle(12, 12, 0.9) + circle(19, 12, 0.9),
  pages: 'M6 3h8l5 5v13H6zM14 3v5h5M9.5 13h6M9.5 17h6',
  pause: 'M8.5 5v14M15.5 5v14',
  play: 'M7 4.5v15L19 12z',
  plus: 'M12 5v14M5 12h14',
  refresh: 'M20 12a8 8 0 1 1-2.7-6L20 8.5M20 3.5v5h-5',
  search: `${circle(10.5, 10.5, 6.5)}M15.5 15.5 20.5 20.5`,
  settings: `M3 7h9M18 7h3M3 17h3M12 17h9${circle(15, 7, 3)}${circle(9, 17, 3)}`,
  shield: 'M12 3 4.5 6v6c0 4.5 3 7.5 7.5 9 4.5-1.5 7.5-4.5 7.5-9V6z',
  sidebar: 'M3 4.5h18v15H3zM14.5 4.5v15',
  spark: 'M12 3c.8 5.5 3.5 8.2 9 9-5.5.8-8.2 3.5-9 9-.8-5.5-3.5-8.2-9-9 5.5-.8 8.2-3.5 9-9z',
  tag: 'M3.5 3.5h8l9 9-8 8-9-9zM8 8v.1',
  trash: 'M4 6.5h16M9 6.5v-3h6v3M6 6.5l1 14h10l1-14',
  upload: 'M12 15.5v-11M7.5 8.5 12 4l4.5 4.5M4 16v4h16v-4',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
