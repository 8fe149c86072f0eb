import { describe, expect, test } from 'vitest';
import type { Citation, Kind, Topic } from '../../generated/rules';
import { LANGUAGES, setLanguage } from '../../i18n';
import { citationLabel, explain } from './explanation';

/** Each topic, and whether the rules always mark it as resting on a ruling. */
const ALWAYS_RULED: Record<Topic, boolean> = {
  stage: false,
  sides: false,
  one_order: true,
  required_values: false,
  numbers: true,
  amendment: true,
  withdrawal: false,
  approval: false,
  guarantee: true,
  commission: false,
  reference_price: false,
  fuel_cards: false,
  trading: true,
  pair_rule: true,
  auction: true,
  finalize: true,
  suspension: true,
  request: true,
  clarification: true,
  documents: true,
  remainder: true,
  reserves: true,
  contract: true,
  release: false,
  forfeit: true,
  swap_settlement: true,
};
const RINGS: Record<string, Kind[]> = {
  'ro-petroleum': ['ceiling', 'outcry', 'double', 'double_outcry', 'direct'],
  'md-petroleum': ['delta_t', 'direct'],
  'ro-emissions': ['delta_t', 'outcry', 'double', 'double_outcry', 'direct'],
  'ro-general': ['ceiling', 'outcry', 'direct'],
  'ro-produce': ['outcry'],
  'a-sixth-ring': ['ceiling', 'delta_t', 'outcry', 'double', 'double_outcry', 'direct'],
};

function cited(topic: Topic, ring: string, kind: Kind, article: string | null = '17(1)'): Citation {
  return { topic, ring, kind, article, ruling: false };
}

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(Object.keys(ALWAYS_RULED) as Topic[])('%s is explained for every procedure of every ring', (topic) => {
    setLanguage(language);
    for (const [ring, kinds] of Object.entries(RINGS)) {
      for (const kind of kinds) {
        const { text, ruling } = explain(cited(topic, ring, kind));
        expect(ALWAYS_RULED[topic] ? ruling : [...text, ...ruling], `${ring} ${kind}`).not.toEqual([]);
      }
    }
  });
});

test('a link names its article, its annex, or that it is our ruling', () => {
  setLanguage('ro');
  expect(citationLabel(cited('stage', 'md-petroleum', 'delta_t'))).toBe('Art. 17 (1)');
  expect(citationLabel(cited('fuel_cards', 'md-petroleum', 'delta_t', '3, 5'))).toBe('Anexă, art. 3, 5');
  expect(citationLabel(cited('numbers', 'md-petroleum', 'delta_t', null))).toBe('Regulă Ringside');
});

test('that an order cannot be withdrawn is the word of BRM Est, and our ruling elsewhere', () => {
  setLanguage('en');
  expect(explain(cited('withdrawal', 'md-petroleum', 'delta_t')).ruling).toEqual([]);
  expect(explain(cited('withdrawal', 'ro-emissions', 'delta_t')).ruling[0]).toContain('no order can be withdrawn');
  expect(explain(cited('withdrawal', 'ro-emissions', 'double')).ruling[0]).toContain('can be withdrawn whenever');
});

test('whatever the rules mark as a ruling is shown as one, in a ring that has no wording of its own', () => {
  setLanguage('en');
  const citation = cited('stage', 'a-sixth-ring', 'delta_t');
  expect(explain(citation).ruling).toEqual([]);
  expect(explain({ ...citation, ruling: true }).ruling[0]).toContain('our reading');
});
