<!-- An icon by its Lucide name, or drawn from SVG path data on a grid of 24. -->
<script lang="ts">
  import { icons, type IconNode } from 'lucide';

  const { name }: { name: string } = $props();

  // These point along the line of text, so they turn with it.
  const DIRECTED = /^(undo|redo|chevron-(left|right)|panel-(left|right)|list$|list-tree|indent|log-)/;

  const parts = $derived.by((): IconNode => {
    if (name.startsWith('M')) return [['path', { d: name }]];
    const exported = name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
    return (icons as Record<string, IconNode | undefined>)[exported] ?? icons.SquareDashed;
  });
</script>

<svg viewBox="0 0 24 24" aria-hidden="true" class:directed={DIRECTED.test(name)}>
  {#each parts as [tag, attributes] (attributes)}
    <svelte:element this={tag} xmlns="http://www.w3.org/2000/svg" {...attributes} />
  {/each}
</svg>

<style>
  svg {
    flex: none;
    width: var(--icon);
    height: var(--icon);
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .directed:dir(rtl) {
    transform: scaleX(-1);
  }
</style>
