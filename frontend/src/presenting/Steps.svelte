<!-- The steps of the presentation. A click shows one, a double click renames it, and a drag moves it. -->
<script lang="ts">
  import { run, t, view } from '../editor';
  import { arrowKeys, keepFocus } from '../focus';
  import { send } from '../shell';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { reorder } from '../widgets/drag';

  const list = $derived(view('steps'));
  const move = (from: number, to: number) => send({ area: 'presenting', type: 'moveStep', from, to });
</script>

<div class="row top">
  <CommandButton id="present" worded />
  <span class="grow"></span>
  <CommandButton id="export-steps" />
</div>
<div class="scroller" {@attach arrowKeys}>
  {#each list?.steps ?? [] as { name, heading }, index (index)}
    {#if heading !== null}<h3 class="clipped muted"><bdi>{heading}</bdi></h3>{/if}
    <button
      class="row step"
      aria-current={index === list?.chosen}
      data-index={index}
      onmousedown={keepFocus}
      onpointerdown={(event) => reorder(event, (to) => move(index, to))}
      onclick={() => run('show-step', index)}
      ondblclick={() => run('rename-step')}
    >
      <span class="muted number">{index + 1}</span>
      <bdi class="clipped">{name}</bdi>
    </button>
  {:else}
    <p class="empty">{t('steps-empty')}</p>
  {/each}
</div>
<footer class="row">
  {#each ['add-step', 'update-step', 'rename-step', 'raise-step', 'lower-step', 'delete-step'] as id (id)}
    <CommandButton {id} />
  {/each}
</footer>

<style>
  .top,
  .scroller {
    padding: 0 6px 4px;
  }

  h3 {
    margin: 8px 8px 2px;
    font-size: 0.9em;
    font-weight: 600;
  }

  .step {
    width: 100%;
    height: calc(var(--control) + 4px);
    padding-inline: 8px;
    border-radius: var(--radius);
  }

  .step[aria-current='true'] {
    background: var(--accent-soft);
  }

  .number {
    flex: none;
    min-width: 1.4em;
    font-variant-numeric: tabular-nums;
    text-align: start;
  }

  footer {
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0;
    padding: 4px 6px;
    border-top: 1px solid var(--line);
  }
</style>
