<!-- How many errors and warnings the console holds. A click opens it. -->
<script lang="ts">
  import type { ComponentProps } from '../components';
  import { run, view } from '../editor';
  import Button from '../widgets/Button.svelte';

  const { label }: Pick<ComponentProps, 'label'> = $props();
  const problems = $derived(view('console')?.entries.filter(({ severity }) => severity !== 'info') ?? []);
  const failed = $derived(problems.some(({ severity }) => severity === 'error'));
</script>

{#if problems.length > 0}
  <span class="row" class:failed>
    <Button
      label="{label}: {problems.length}"
      icon={failed ? 'circle-alert' : 'triangle-alert'}
      onclick={() => run('panel', 'console')}
    >
      {problems.length}
    </Button>
  </span>
{/if}

<style>
  span {
    flex: none;
    color: var(--warning);
  }

  span :global(button) {
    padding-inline: 7px;
  }

  .failed {
    color: var(--danger);
  }
</style>
