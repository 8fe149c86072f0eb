// The controls of the embedded practice market.
import type { CatalogueEntry, Exercise, ExercisePart, Skipped } from '../generated/practice';
import type { AssetId, Role } from '../generated/rules';
import { call } from './door';

export const practiceCatalogue = () => call<CatalogueEntry[]>('practice_catalogue');
export const startExercise = (exercise: Exercise, part: ExercisePart) =>
  call<AssetId>('start_exercise', { exercise, part });
export const skipAhead = (asset: AssetId) => call<Skipped>('skip_ahead', { asset });
export const takeRole = (role: Role) => call('take_role', { role });
export const resetPractice = () => call('reset_practice');
