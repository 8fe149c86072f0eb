// The results of a search that is asked again at every key, and whose answers may come back in any order.

const MOST_RESULTS = 50;

export class LatestSearch<Item> {
  results = $state.raw<readonly Item[]>([]);
  status = $state<'searching' | 'done' | 'failed'>('done');
  #asked = 0;

  async run(search: () => Promise<readonly Item[]>): Promise<void> {
    const turn = ++this.#asked;
    this.status = 'searching';
    const found = await search().catch(() => null);
    if (turn !== this.#asked) return;
    this.results = found?.slice(0, MOST_RESULTS) ?? [];
    this.status = found ? 'done' : 'failed';
  }
}
