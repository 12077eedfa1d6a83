<!-- A titled grid of controls, two to a row. One with the class `wide` takes a whole row. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
</script>

<section aria-label={title}>
  <h3 class="wide">{title}</h3>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-content: start;
    align-items: center;
    gap: 6px;
    padding: 10px 12px 12px;
    border-top: 1px solid var(--line);
  }

  h3 {
    font-weight: 600;
  }

  section :global(.wide) {
    grid-column: 1 / -1;
  }

  section :global(.buttons) {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
  }
</style>
