<!-- Renames something in place: Enter or leaving commits, and Escape cancels. -->
<script lang="ts">
  import { t } from '../editor';
  import { autofocus, focusCanvas } from '../focus';

  const { value, ondone }: { value: string; ondone: (name?: string) => void } = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Escape') event.currentTarget.value = value;
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    focusCanvas();
  }

  function onblur({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const name = currentTarget.value.trim();
    ondone(name && name !== value ? name : undefined);
  }
</script>

<input class="input grow" dir="auto" aria-label={t('name')} {value} {onkeydown} {onblur} {@attach autofocus} />
