<!-- The sheets to print. They are all that the page shows on paper, and nothing of it on screen. -->
<script lang="ts">
  import { tick } from 'svelte';

  import { listen } from '../editor';

  let sheets = $state.raw<string[]>([]);
  let paper = $state.raw([0, 0]);
  let stack: HTMLElement;

  async function print() {
    const styles = document.styleSheets[0];
    styles?.insertRule(`@page { size: ${paper[0]}in ${paper[1]}in; margin: 0 }`, styles.cssRules.length);
    await tick();
    await Promise.all([...stack.querySelectorAll('img')].map((image) => image.decode()));
    window.print();
  }

  $effect(() =>
    listen('print', (update) => {
      ({ sheets, paper } = update);
      void print();
    }),
  );
</script>

<div bind:this={stack} id="sheets">
  {#each sheets as sheet, index (index)}<img src={sheet} alt="" />{/each}
</div>

<style>
  div {
    display: none;
  }

  @media print {
    :global(html:root, html > body) {
      color-scheme: light;
      overflow: visible;
    }

    :global(body > :not(#sheets)) {
      display: none !important;
    }

    div {
      display: block;
      height: 100%;
    }

    img {
      display: block;
      width: 100%;
      height: 100%;
      object-fit: contain;
      break-inside: avoid;
    }

    img + img {
      break-before: page;
    }
  }
</style>
