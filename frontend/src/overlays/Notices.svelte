<!-- Banners at the top of the canvas, and the toast. -->
<script lang="ts">
  import { listen, view } from '../editor';
  import type { Severity } from '../protocol';
  import Icon from '../widgets/Icon.svelte';
  import PromptForm from './PromptForm.svelte';

  const banners = $derived(view('prompts')?.prompts.filter((prompt) => prompt.banner) ?? []);
  /** Sheets and the presenter's bar take the foot. */
  const low = $derived(!view('workspace')?.touch && !view('workspace')?.bare);
  let toast = $state.raw<{ severity: Severity; text: string }>();

  $effect(() => listen('toast', (update) => (toast = update)));

  $effect(() => {
    if (!toast) return;
    const timer = setTimeout(() => (toast = undefined), toast.severity === 'error' ? 8000 : 3000);
    return () => clearTimeout(timer);
  });
</script>

<div class="notices">
  <div class="banners" data-region aria-live="polite">
    {#each banners as prompt (prompt.id)}
      <div class="floating"><PromptForm {prompt} /></div>
    {/each}
  </div>
  <div class="toasts" class:low role="status">
    {#if toast}
      <p class="row">
        {#if toast.severity === 'error'}<Icon name="circle-alert" />{/if}
        {toast.text}
      </p>
    {/if}
  </div>
</div>

<style>
  .notices {
    position: absolute;
    inset: 12px 12px 20px;
    z-index: 12;
    display: flex;
    flex-direction: column;
    gap: 8px;
    pointer-events: none;
  }

  .banners,
  .toasts {
    display: grid;
    justify-items: center;
    gap: 8px;
  }

  .floating {
    width: min(100%, 680px);
    pointer-events: auto;
  }

  .low {
    margin-top: auto;
  }

  p {
    gap: 10px;
    max-width: 560px;
    padding: 9px 14px;
    border-radius: 10px;
    background: var(--text);
    color: var(--surface);
    overflow-wrap: anywhere;
  }
</style>
