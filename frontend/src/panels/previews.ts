// Pictures of palette entries, asked for as they scroll into view.
import { SvelteMap } from 'svelte/reactivity';

import { listen, request } from '../editor';

const CSS_PIXELS = 48;

export const previews = new SvelteMap<number, string>();

const observer = new IntersectionObserver((sightings) => {
  const seen = sightings.filter(({ isIntersecting }) => isIntersecting).map(({ target }) => target as HTMLElement);
  seen.forEach((element) => observer.unobserve(element));
  const ids = seen.map((element) => Number(element.dataset.shape)).filter((id) => !previews.has(id));
  if (ids.length > 0)
    request({ type: 'previewShapes', ids, pixels: Math.round(CSS_PIXELS * Math.max(2, devicePixelRatio)) });
});

listen('previews', ({ pictures }) => pictures.forEach(([id, url]) => previews.set(id, url)));

/** An attachment for an element with `data-shape`. */
export function wantsPreview(element: HTMLElement): () => void {
  observer.observe(element);
  return () => observer.unobserve(element);
}
