<script lang="ts">
  import type { ComponentProps } from '../components';
  import { bound } from '../panels/format/style';
  import ColorInput from '../widgets/ColorInput.svelte';

  const { label, icon }: ComponentProps = $props();
  const color = $derived(bound('fillColor'));
</script>

<ColorInput {label} icon={icon ?? undefined} disabled={color.value === undefined} {...color} />
