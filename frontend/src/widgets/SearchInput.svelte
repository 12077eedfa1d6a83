<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  import Icon from './Icon.svelte';

  let { label, value = $bindable(), children, ...rest }: HTMLInputAttributes & { label: string } = $props();
</script>

<label class="input grow">
  <span class="row muted"><Icon name="search" /></span>
  <input aria-label={label} placeholder={label} spellcheck="false" bind:value {...rest} />
  {@render children?.()}
</label>
