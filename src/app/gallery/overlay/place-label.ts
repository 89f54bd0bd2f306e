export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

const STEP = 16;
/** The foot of a taller box is too far from where the eye starts. */
const TALLEST_WITH_FOOT = 160;

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

/** The place on the edge of `box` where a label covers the least of `obstacles`. */
export function placeLabel(
  box: Box,
  { width, height }: Pick<Box, 'width' | 'height'>,
  obstacles: readonly Box[],
): Box {
  const tops = [box.top - height / 2, box.top - height, box.top];
  if (box.height <= TALLEST_WITH_FOOT)
    tops.push(box.top + box.height - height / 2, box.top + box.height);

  const rightmost = Math.max(box.left + box.width - width, 0);
  const steps = Math.max(Math.floor((rightmost - box.left) / STEP), 0);
  const places = tops
    .filter((top) => top >= 0)
    .flatMap((top) =>
      Array.from({ length: steps + 1 }, (_, step) => ({
        left: rightmost - step * STEP,
        top,
        width,
        height,
      })),
    );
  const covered = places.map((place) =>
    obstacles.reduce((sum, each) => sum + overlap(place, each), 0),
  );
  return places[covered.indexOf(Math.min(...covered))];
}
