// The part of the canvas that a sheet covers, which the selection and the bars over the canvas keep clear of.
import { canvasBox, toCanvas } from '../canvas/input';

let covered = $state.raw<DOMRect>();

function cover(area?: DOMRect): void {
  const shown = area?.width ? area : undefined;
  covered = shown;
  toCanvas({ type: 'sheet', bounds: shown ? canvasBox(shown) : null });
}

/** An attachment for a sheet. */
export function coversCanvas(sheet: HTMLElement): () => void {
  const observer = new ResizeObserver(() => cover(sheet.getBoundingClientRect()));
  observer.observe(sheet);
  return () => {
    observer.disconnect();
    cover();
  };
}

/** What the sheet leaves of the canvas's area. */
export function besideSheet(area: DOMRect): DOMRect {
  if (!covered) return area;
  const { x, y, width, height } = area;
  if (covered.width > 0.9 * width) return new DOMRect(x, y, width, covered.top - y);
  const [before, after] = [covered.left - x, area.right - covered.right];
  return before > after ? new DOMRect(x, y, before, height) : new DOMRect(covered.right, y, after, height);
}
