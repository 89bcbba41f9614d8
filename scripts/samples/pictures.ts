/** A drawing made from a name, so that each sample has a picture and each site an icon of its own. */
function shapesOf(name: string): { hue: number; next: (most: number) => number } {
  let seed = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65_521, 7);
  const next = (most: number): number => (seed = (seed * 75 + 74) % 65_537) % most;
  return { hue: next(360), next };
}

const svg = (size: string, shapes: string): string => {
  const [width, height] = size.split(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`;
};

export function pictureSvg(name: string): string {
  const { hue, next } = shapesOf(name);
  const hill = (i: number): string =>
    `<path d="M0 ${170 + 50 * i + next(40)}Q${120 + next(120)} ${90 + 60 * i + next(60)} 320 ${190 + 45 * i}T640 ${160 + 55 * i + next(50)}V360H0z" fill="hsl(${hue + 14 * i} 38% ${62 - 13 * i}%)"/>`;
  const sky = `<rect width="640" height="360" fill="hsl(${hue} 55% 86%)"/>`;
  const sun = `<circle cx="${140 + next(360)}" cy="${80 + next(40)}" r="42" fill="hsl(42 92% 68%)"/>`;
  return svg('640 360', sky + sun + [0, 1, 2].map(hill).join(''));
}

export function iconSvg(site: string): string {
  const ground = `<rect width="32" height="32" rx="7" fill="hsl(${shapesOf(site).hue} 50% 42%)"/>`;
  return svg(
    '32 32',
    `${ground}<circle cx="16" cy="16" r="7" fill="none" stroke="#fff" stroke-width="4"/>`,
  );
}

export const asDataUrl = (drawing: string): string =>
  `data:image/svg+xml;base64,${Buffer.from(drawing).toString('base64')}`;

/** The page with a picture under its heading, and with its site's icon. */
export function illustrated(html: string, url: string): string {
  const picture = `<img src="${asDataUrl(pictureSvg(url))}" alt="" style="width:100%">`;
  return html
    .replace('href="data:,"', `href="${asDataUrl(iconSvg(new URL(url).host))}"`)
    .replace('</h1>', `</h1>${picture}`);
}
