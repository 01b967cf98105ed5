import * as v from 'valibot';

const STORAGE_KEY = 'places';
const PLACES_KEPT = 500;

/** Where a note was left. It belongs to this screen and not to the notebook, so the browser stores it. */
export interface Place {
  caret: number;
  scroll?: ScrollPlace;
}

const placesSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(
    v.tuple([
      v.string(),
      v.object({
        caret: v.number(),
        scroll: v.optional(v.object({ block: v.number(), offset: v.number() })),
      }),
    ]),
  ),
);

const storedPlaces = () =>
  new Map<string, Place>(v.parse(v.fallback(placesSchema, []), localStorage.getItem(STORAGE_KEY)));

export const placeIn = (noteId: string) => storedPlaces().get(noteId);

export function rememberPlace(noteId: string, place: Place): void {
  const places = storedPlaces();
  places.delete(noteId);
  localStorage.setItem(STORAGE_KEY, JSON.stringify([...places.set(noteId, place)].slice(-PLACES_KEPT)));
}

/** The first block in view, and how far above the view its top is. */
export interface ScrollPlace {
  block: number;
  offset: number;
}
