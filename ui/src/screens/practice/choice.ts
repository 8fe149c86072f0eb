// Narrowing the catalogue to one exercise. A wish that the ring or the procedure cannot meet gives way to the first that can.
import type { CatalogueEntry, Exercise, ExercisePart } from '../../generated/practice';

export type Wish = Exercise & { part: ExercisePart };

function distinct<Field extends keyof Exercise>(entries: CatalogueEntry[], field: Field): CatalogueEntry[] {
  const firstWith = (value: unknown) => entries.find((entry) => entry.exercise[field] === value);
  return entries.filter((entry) => entry === firstWith(entry.exercise[field]));
}

function meeting(entries: CatalogueEntry[], field: keyof Exercise, wish: Wish): CatalogueEntry[] {
  const nearest = entries.find((entry) => entry.exercise[field] === wish[field]) ?? entries[0];
  return entries.filter((entry) => entry.exercise[field] === nearest?.exercise[field]);
}

/** What each list offers, and what is chosen. Undefined for an empty catalogue. */
export function narrow(catalogue: CatalogueEntry[], wish: Wish) {
  const ofRing = meeting(catalogue, 'ring', wish);
  const ofKind = meeting(ofRing, 'kind', wish);
  const [entry] = meeting(ofKind, 'variant', wish);
  const part = entry?.parts.find((one) => one === wish.part) ?? entry?.parts[0];
  if (!entry || !part) return undefined;
  return {
    rings: distinct(catalogue, 'ring'),
    kinds: distinct(ofRing, 'kind').map(({ exercise }) => exercise.kind),
    variants: ofKind.map(({ exercise }) => exercise.variant),
    parts: entry.parts,
    exercise: entry.exercise,
    part,
  };
}
