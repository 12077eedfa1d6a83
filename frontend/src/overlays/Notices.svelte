<!-- Banners at the top of the canvas, and the toast at its foot. -->
<script lang="ts">
  import { listen, view } from '../editor';
  import type { Severity } from '../protocol';
  import Icon from '../widgets/Icon.svelte';
  import PromptForm from './PromptForm.svelte';

  const banners = $derived(view('prompts')?.prompts.filter((prompt) => prompt.banner) ?? []);
  let toast = $state.raw<{ severity: Severity; text: string }>();

  $effect(() => listen('toast', (update) => (toast = update)));

  $effect(() => {
    if (!toast) return;
    const timer = setTimeout(() => (toast = undefined), toast.severity === 'error' ? 8000 : 3000);
    return () => clearTimeout(timer);
  });
</script>

<div class="banners" data-region aria-live="polite">
  {#each banners as prompt (prompt.id)}
    <div class="floating"><PromptForm {prompt} /></div>
  {/each}
</div>
<div class="toasts" role="status">
  {#if toast}
    <p class="row">
      {#if toast.severity === 'error'}<Icon name="circle-alert" />{/if}
      {toast.text}
    </p>
  {/if}
</div>

<style>
  .banners,
  .toasts {
    position: absolute;
    inset-inline: 12px;
    z-index: 12;
    display: grid;
    justify-items: center;
    gap: 8px;
    pointer-events: none;
  }

  .banners {
    top: 12px;
  }

  .floating {
    width: min(100%, 680px);
    pointer-events: auto;
  }

  .toasts {
    bottom: 20px;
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
