<!-- The oldest dialog that waits for an answer. -->
<script lang="ts">
  import { request, view } from '../editor';
  import Modal from '../widgets/Modal.svelte';
  import PromptForm from './PromptForm.svelte';

  const prompt = $derived(view('prompts')?.prompts.find((prompt) => !prompt.banner));
  const id = $derived(prompt?.id ?? 0);
  const isGallery = $derived(prompt?.fields.some((field) => field.choices[0]?.picture));
</script>

{#key id}
  {#if prompt}
    <Modal
      label={prompt.title}
      width={isGallery ? 780 : 460}
      ondismiss={() => request({ type: 'answer', id, button: null, values: null })}
    >
      <PromptForm {prompt} />
    </Modal>
  {/if}
{/key}
