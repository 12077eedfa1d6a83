<!-- The oldest dialog that waits for an answer. -->
<script lang="ts">
  import { request, view } from '../editor';
  import Modal from '../widgets/Modal.svelte';
  import PromptForm from './PromptForm.svelte';

  const prompt = $derived(view('prompts')?.prompts.find((prompt) => !prompt.banner));
  const id = $derived(prompt?.id ?? 0);
  const isWide = $derived(prompt?.fields.some(({ choices, value }) => choices[0]?.picture || /.{80}\n/.test(value)));
</script>

{#key id}
  {#if prompt}
    <Modal
      label={prompt.title}
      width={isWide ? 780 : 460}
      ondismiss={() => request({ type: 'answer', id, button: null, values: null })}
    >
      <PromptForm {prompt} />
    </Modal>
  {/if}
{/key}
