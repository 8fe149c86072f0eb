<!-- @component Requests for assets and the calendar of sessions; or the form that makes a request, or its asset. -->
<script lang="ts" module>
  import type { RequestDraft } from '../../../generated/office';

  /** A draft outlasts a visit to another screen, such as to declare a deposit. */
  let left: { owner: string; draft: RequestDraft | undefined } | undefined;
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { attempt, go, route, useCommands } from '../../../app';
  import { app } from '../../../backend';
  import { copyRequest, startGeneration, watchDeals } from '../../../backend/deals';
  import type { AssetDraft, RequestLine } from '../../../generated/office';
  import { t } from '../../../i18n';
  import { Button, Page, Tabs } from '../../../kit';
  import { blankDraft } from '../../console/asset/draft';
  import Calendar from '../calendar/Calendar.svelte';
  import Generate from './Generate.svelte';
  import NewRequest from './NewRequest.svelte';
  import RequestList from './RequestList.svelte';

  const requests = watchDeals(() => ({ type: 'requests' }));

  const owner = `${app.venueKey} ${app.me?.user.id}`;

  let tab = $state<'requests' | 'calendar'>('requests');
  let draft = $state(left?.owner === owner && !route.param ? left.draft : undefined);
  let generating = $state<{ number: number; draft: AssetDraft }>();

  const line = $derived(requests.current?.find(({ request }) => request.number === generating?.number));
  const mayRequest = $derived(app.is('broker'));

  $effect(() => {
    left = { owner, draft };
  });

  const begin = () => (draft = { asset: blankDraft(), attribute: 'partial', attachments: [] });
  const copy = ({ request }: RequestLine) => attempt(async () => (draft = await copyRequest(request.number)));

  function generate({ request: { number } }: RequestLine) {
    return attempt(async () => (generating = { number, draft: await startGeneration(number) }));
  }

  function close(request?: number | null) {
    draft = generating = undefined;
    tab = 'requests';
    if (request) go('requests', String(request));
  }

  useCommands(() =>
    mayRequest && !draft
      ? [
          {
            id: 'new-request',
            label: t('requests.new'),
            hint: t('requests.new.hint'),
            group: t('requests.title'),
            keys: 'Ctrl+N',
            run: begin,
          },
        ]
      : [],
  );
</script>

{#if draft}
  <NewRequest bind:draft earlier={requests.current ?? []} oncopy={copy} onclose={close} />
{:else if generating && line}
  <Generate {line} bind:draft={generating.draft} onclose={close} />
{:else}
  <Page title={t('requests.title')} data-test="requests-screen">
    {#snippet actions()}
      {#if mayRequest}
        <Button variant="primary" icon={Plus} onclick={begin} data-test="new-request">{t('requests.new')}</Button>
      {/if}
    {/snippet}
    <Tabs
      label={t('requests.title')}
      bind:value={tab}
      tabs={[
        { value: 'requests', label: t('requests.list'), count: requests.current?.length },
        { value: 'calendar', label: t('calendar.title') },
      ]}
      data-test="requests-tab"
    >
      {#if tab === 'requests'}
        <RequestList {requests} chosen={Number(route.param)} oncopy={copy} ongenerate={generate} />
      {:else}
        <Calendar />
      {/if}
    </Tabs>
  </Page>
{/if}
