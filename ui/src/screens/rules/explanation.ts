// The plain explanation of a cited rule: what the procedure provides, and apart from it what Ringside ruled.
import type { Citation } from '../../generated/rules';
import { isMessageKey, t } from '../../i18n';

interface Explanation {
  title: string;
  /** The procedure and its article. */
  source: string;
  /** Paragraphs. Either list may be empty. */
  text: string[];
  ruling: string[];
}

/** "Art. 17 (1)", or "Regulă Ringside" where no article speaks. */
export function citationLabel({ topic, article }: Citation): string {
  if (article === null) return t('rule.link.ruling');
  const spaced = article.replaceAll('(', ' (');
  return t(topic === 'fuel_cards' || topic === 'swap_settlement' ? 'rule.link.annex' : 'rule.link.article', {
    article: spaced,
  });
}

/** The narrowest wording wins, so a ring with none of its own gets that of its procedure. */
export function explain(citation: Citation): Explanation {
  const { topic, kind, ring } = citation;
  const scopes = [`${topic}.${kind}.${ring}`, `${topic}.${ring}`, `${topic}.${kind}`, topic];
  const scope = scopes.find((it) => isMessageKey(`rule.${it}.text`) || isMessageKey(`rule.${it}.ruling`));
  const ruling = paragraphs(`rule.${scope}.ruling`);
  return {
    title: t(`rule.title.${topic}`),
    source: sourceOf(citation),
    text: paragraphs(`rule.${scope}.text`),
    // The rules know where they rest on a ruling, even in a ring for which none is worded here.
    ruling: citation.ruling && ruling.length === 0 ? [t('rule.unworded_ruling')] : ruling,
  };
}

function sourceOf(citation: Citation): string {
  const named = `rule.procedure.${citation.ring}`;
  const procedure = isMessageKey(named) ? t(named) : t('rule.procedure.other', { ring: citation.ring });
  return citation.article === null ? procedure : `${procedure} · ${citationLabel(citation)}`;
}

function paragraphs(key: string): string[] {
  return isMessageKey(key) ? t(key).split('\n') : [];
}
