<!-- The progress of slow work, each with a way to cancel it. -->
<script lang="ts">
  import { run, t, view } from '../editor';
  import Button from '../widgets/Button.svelte';
</script>

{#each view('status')?.jobs ?? [] as { id, title, percent } (id)}
  <div class="row job">
    <span class="muted clipped">{title}</span>
    <span class="track" role="progressbar" aria-label={title} aria-valuenow={percent}>
      <span class:unknown={percent === null} style:width="{percent ?? 100}%"></span>
    </span>
    <Button label={t('cancel')} icon="x" onclick={() => run('cancel-job', id)} />
  </div>
{/each}

<style>
  /* Most jobs end at once, and should not flash by. */
  .job {
    animation: appear 0s 0.25s backwards;
  }

  .track {
    display: flex;
    flex: none;
    width: 90px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--line);
  }

  .track span {
    background: var(--accent);
  }

  .unknown {
    opacity: 0.4;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
