<!-- @component The balance, written as the sum that it is. -->
<script lang="ts">
  import { formatMoney } from '../../format';
  import type { Balance } from '../../generated/rules';
  import { t } from '../../i18n';
  import { isNegative } from '../../trading';

  const TERMS = [
    ['deposited', ''],
    ['blocked', '−'],
    ['returning', '−'],
    ['free', '='],
  ] as const;

  let { balance }: { balance: Balance } = $props();
</script>

<dl class="card">
  {#each TERMS as [term, sign] (term)}
    <div data-sign={sign}>
      <dt class="muted small">{t(`guarantee.${term}`)}</dt>
      <dd class={[term === 'free' && (isNegative(balance.free) ? 'bad' : 'accent')]} data-test="balance-{term}">
        {formatMoney(balance[term])} <span class="muted small">{balance.currency}</span>
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-6);
  }

  div {
    position: relative;
  }

  div:not(:first-child) {
    padding-left: 44px;

    &::before {
      position: absolute;
      bottom: 0;
      left: 0;
      color: var(--muted);
      font-size: var(--text-2xl);
      content: attr(data-sign);
    }
  }

  dd {
    font-size: var(--text-2xl);
    font-weight: 600;
    white-space: nowrap;
  }

  span {
    font-weight: 400;
  }
</style>
