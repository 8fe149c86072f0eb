<!-- @component A column of fields that submits once for a held Enter, and not again until `onsubmit` settles. -->
<script lang="ts">
  import type { HTMLFormAttributes } from 'svelte/elements';
  import { ignoreHeldEnter, OneAtATime } from './once.svelte';
  import { allRead } from './reading';

  interface Props extends Omit<HTMLFormAttributes, 'onsubmit'> {
    onsubmit: () => unknown;
  }

  let { onsubmit, children, ...rest }: Props = $props();

  const action = new OneAtATime();

  function submit(event: SubmitEvent) {
    event.preventDefault();
    void action.run(() => allRead().then(onsubmit));
  }
</script>

<form class="stack" novalidate {...rest} aria-busy={action.busy} onsubmit={submit} onkeydowncapture={ignoreHeldEnter}>
  {@render children?.()}
</form>
