// The trading screens' views and intentions.
import type { DeskShown, DeskWatch } from '../generated/desk';
import { watcher } from './watch.svelte';

export const watchDesk = watcher<DeskWatch, DeskShown>('desk');
