// What frames each passage of a skill's body.
import type { Passage } from '../text/outline.js';
import { type Place, placeFinder } from '../text/place.js';

/** A skill's own title says what it is about, and frames nothing. */
export function bodyPlaces([first]: Passage[]): (passage: Passage) => Place {
  const placeOf = placeFinder();
  const title = first?.level === 1 ? first.text : undefined;
  return (passage) =>
    placeOf(passage.headings[0] === title ? { ...passage, headings: passage.headings.slice(1) } : passage);
}
