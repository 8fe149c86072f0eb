// The assets that the broker has starred.
import { rememberedHere } from '../../backend';

const MOST_WATCHED = 500;

export function watchList(): { has: (asset: string) => boolean; toggle: (asset: string) => void } {
  const list = rememberedHere<string[]>('watch-list', []);
  return {
    has: (asset) => list.current.includes(asset),
    toggle(asset) {
      const others = list.current.filter((other) => other !== asset);
      list.current = others.length < list.current.length ? others : [...others, asset].slice(-MOST_WATCHED);
    },
  };
}
