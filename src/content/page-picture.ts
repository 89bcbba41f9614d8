import type { PagePicture } from '@/capture/reading';
import { PICTURE_SIZE, thumbnail } from '@/common/thumbnail';

const MAX_IMAGES = 300;
/** In CSS pixels. Smaller images are avatars, logos and buttons. */
const MIN_SIDE = 120;
/** Wider or taller images are banners. */
const MAX_ASPECT = 2.8;
/** A picture further down illustrates a detail, or another page. */
const MAX_TOP = 1600;
const FURNITURE = 'nav, aside, footer, dialog, [role=navigation], [role=complementary]';
const IMAGE_FILE = /\.(jpe?g|png|webp|gif|avif)$/i;

function declaredUrl(): string | undefined {
  const names = 'meta[property="og:image"], meta[name="og:image"], meta[name="twitter:image"]';
  const written = document.querySelector(names)?.getAttribute('content');
  return (written && URL.parse(written, document.baseURI)?.href) || undefined;
}

/** Sites serve one picture in many sizes, under names that begin alike. */
const stemOf = (url: string): string =>
  /([^/.]{5,}?)([-_]\d+x\d+)?\.\w+$/.exec(URL.parse(url)?.pathname.slice(-200) ?? '')?.[1] ?? url;

function isTeaser(image: HTMLImageElement): boolean {
  const target = URL.parse(image.closest('a')?.href ?? '');
  const isElsewhere = target?.protocol.startsWith('http') && target.pathname !== location.pathname;
  return !!isElsewhere && !IMAGE_FILE.test(target!.pathname);
}

/** Zero for an image that cannot be the page's own picture. */
function areaOf(image: HTMLImageElement): number {
  const { width, height, top } = image.getBoundingClientRect();
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const isFit =
    short >= MIN_SIDE &&
    long <= short * MAX_ASPECT &&
    top + scrollY <= MAX_TOP &&
    // A lazy loader stretches a tiny stand-in over the picture's place.
    image.naturalWidth >= MIN_SIDE &&
    image.complete;
  return isFit && !image.closest(FURNITURE) && !isTeaser(image) ? width * height : 0;
}

/** The page's main picture, from what the browser has drawn already. It requests nothing. */
export async function readPicture(): Promise<PagePicture> {
  const [url, declared] = [location.href, declaredUrl()];
  const fit = [...document.images]
    .slice(0, MAX_IMAGES)
    .map((image) => ({ image, area: areaOf(image) }))
    .filter(({ area }) => area)
    .sort((a, b) => b.area - a.area)
    .map(({ image }) => image);
  const isDeclared = ({ currentSrc }: HTMLImageElement): boolean =>
    !!declared && stemOf(currentSrc) === stemOf(declared);
  const best = fit.find(isDeclared) ?? fit[0];
  const data = best && (await thumbnail(best, PICTURE_SIZE).catch(() => undefined));
  return { url, data, source: data ? undefined : (declared ?? best?.currentSrc) };
}
