import type { ReactElement } from 'react';

const paths = {
  search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zm3.6-1.4L14 14',
  swap: 'M2.5 5h10.5m-3-3 3 3-3 3M13.5 11H3m3-3-3 3 3 3',
  theme: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 2v12m2-11.5v11M12 4v8',
  menu: 'M2 4h12M2 8h12M2 12h12',
  copy: 'M6 6h8v8H6zM10 3.5V2H2v8h1.5',
  link: 'M6 10l4-4M7 4l1-1a3.5 3.5 0 0 1 5 5l-1 1M9 12l-1 1a3.5 3.5 0 0 1-5-5l1-1',
  close: 'M4 4l8 8M12 4l-8 8',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  play: 'M4.5 2.5v11l9-5.5z',
  trap: 'M8 2l6.5 11.5h-13zM8 6.5v3m0 2v.01',
  download: 'M8 2v8m-3-3 3 3 3-3M2.5 13.5h11',
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
