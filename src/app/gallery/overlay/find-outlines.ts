import { TOUR } from '../catalog/tour';
import { PatternPart } from './pattern-parts';
import { Box, placeLabel } from './place-label';

/** A part of the page and the patterns that run in it. Boxes are in the document's coordinates. */
export interface Outline {
  readonly selector: string;
  readonly box: Box;
  readonly label: Box;
  readonly patterns: readonly { slug: string; title: string; use: string }[];
}

const MARGIN = 4;
const KEPT_CLEAR = ':is(a, button, input, select, h1):not(app-pattern-overlay *)';
/** Ample for the type in pattern-overlay.css. */
const LABEL = { height: 24, perLetter: 7, perLink: 22 };

/** The first visible element of each part, outlined without making the document any larger. */
export function findOutlines(document: Document, parts: readonly PatternPart[]): Outline[] {
  const page = document.body.getBoundingClientRect();
  const boxesOf = (selector: string): Box[] =>
    Array.from(document.querySelectorAll(selector), (element) => element.getBoundingClientRect())
      .filter(({ width, height }) => width && height)
      .map(({ left, top, width, height }) => ({
        left: left - page.left,
        top: top - page.top,
        width,
        height,
      }));
  const obstacles = boxesOf(KEPT_CLEAR);

  return parts.flatMap(({ selector, uses }) => {
    const part = boxesOf(selector).at(0);
    if (!part) return [];
    const left = Math.max(part.left - MARGIN, MARGIN);
    const top = Math.max(part.top - MARGIN, MARGIN);
    const box = {
      left,
      top,
      width: Math.min(part.left + part.width + MARGIN, page.width - MARGIN) - left,
      height: Math.min(part.top + part.height + MARGIN, page.height - MARGIN) - top,
    };

    const patterns = TOUR.filter(({ slug }) => slug in uses).map(({ slug, title }) => ({
      slug,
      title,
      use: uses[slug],
    }));
    const width = patterns.reduce(
      (sum, { title }) => sum + title.length * LABEL.perLetter + LABEL.perLink,
      0,
    );
    const label = placeLabel(box, { width, height: LABEL.height }, obstacles);
    // Twice, because to cover another label is worse than to cover the edge of a control.
    obstacles.push(label, label);
    return { selector, box, label, patterns };
  });
}
