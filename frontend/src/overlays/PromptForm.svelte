<!-- A prompt's words, fields and buttons, for a dialog or a banner. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { request, t } from '../editor';
  import type { FieldView, PromptView } from '../protocol';
  import Button from '../widgets/Button.svelte';
  import PromptField from './PromptField.svelte';

  const { prompt }: { prompt: PromptView } = $props();

  let fields = $state(untrack(() => prompt.fields));
  let newName = $state('');

  const primary = $derived(prompt.buttons.find((button) => button.role === 'primary'));
  const buttons = $derived([...prompt.buttons.filter((button) => button !== primary), ...(primary ? [primary] : [])]);

  const checklist = $derived(fields.length > 0 && !prompt.extensible && fields.every(({ kind }) => kind === 'toggle'));

  function applies({ condition }: FieldView): boolean {
    return !condition || fields.some(({ name, value }) => name === condition[0] && condition[1].includes(value));
  }

  function answer(button: string | null) {
    request({ type: 'answer', id: prompt.id, button, values: fields.map(({ name, value }) => [name, value]) });
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (primary) answer(primary.name);
  }

  function onkeydown(event: KeyboardEvent) {
    const target = event.target as HTMLButtonElement;
    if (event.key !== 'Enter' || event.isComposing) return;
    if (!(event.ctrlKey || event.metaKey || target.matches('[role=radio], [role=checkbox], [aria-haspopup=menu]')))
      return;
    event.preventDefault();
    target.form?.requestSubmit();
  }

  function addField() {
    const name = newName.trim();
    if (!name || fields.some((field) => field.name === name)) return;
    const unconstrained = { choices: [], range: null, required: false, condition: null };
    fields.push({ name, label: name, kind: 'text', value: '', removable: true, ...unconstrained });
    newName = '';
  }

  function addOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.isComposing || !newName) return;
    event.preventDefault();
    addField();
  }

  function focusIfAdded(row: HTMLElement, name: string) {
    if (!untrack(() => prompt.fields).some((field) => field.name === name)) row.querySelector('input')?.focus();
  }
</script>

<form class:banner={prompt.banner} autocomplete="off" {onsubmit} onkeydowncapture={onkeydown}>
  <h2>{prompt.title}</h2>
  <div class="body" class:checklist>
    {#each prompt.paragraphs as paragraph, index (index)}<p class="muted selectable">{paragraph}</p>{/each}
    {#each fields.filter(applies) as field (field.name)}
      <div class="field row" {@attach (row) => focusIfAdded(row, field.name)}>
        {#if field.kind !== 'list' && !checklist && (fields.length > 1 || prompt.extensible || field.kind !== 'multiline')}<span
            class="name"
          >
            {field.kind === 'toggle' ? '' : field.label}
          </span>{/if}
        <PromptField {field} onchange={(value) => (field.value = value)} />
        {#if field.removable}
          <Button label={t('remove')} icon="x" onclick={() => (fields = fields.filter((other) => other !== field))} />
        {/if}
      </div>
    {/each}
    {#if prompt.extensible}
      <div class="add row">
        <input
          class="input grow"
          aria-label={t('new-property')}
          placeholder={t('new-property')}
          bind:value={newName}
          onkeydown={addOnEnter}
        />
        <Button label={t('add')} icon="plus" worded disabled={!newName.trim()} onclick={addField} />
      </div>
    {/if}
    {#if prompt.error}<p class="error" role="alert">{prompt.error}</p>{/if}
  </div>
  <footer class="row">
    {#each buttons as { name, label, role }, index (index)}
      {#if role === 'primary'}
        <button class="button primary" data-button={name}>{label}</button>
      {:else}
        <button type="button" class={['button', role]} data-button={name} onclick={() => answer(name)}>{label}</button>
      {/if}
    {/each}
    {#if prompt.banner}<Button label={t('close')} icon="x" onclick={() => answer(null)} />{/if}
  </footer>
</form>

<style>
  form {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  h2 {
    padding: 18px 20px 10px;
    font-size: 1.15rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 2px 20px;
    overflow-y: auto;
  }

  .checklist {
    grid-template-columns: 1fr 1fr;
    row-gap: 0;
  }

  p {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .field {
    align-items: start;
  }

  .name {
    flex: 0 0 30%;
    padding-top: calc((var(--control) - 1.4em) / 2);
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .add {
    margin-top: 4px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  .error {
    color: var(--danger);
  }

  footer {
    flex-wrap: wrap;
    justify-content: end;
    gap: 8px;
    padding: 16px 20px 18px;
  }

  footer .danger {
    order: -1;
    margin-inline-end: auto;
  }

  .banner {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 16px;
    padding: 8px 8px 8px 14px;
  }

  .banner > * {
    padding: 0;
    font-size: inherit;
  }

  .banner footer {
    grid-area: 1 / 2 / 3;
  }

  @media (max-width: 959px) {
    .banner footer {
      grid-area: 3 / 1 / auto / 3;
      margin-top: 8px;
    }
  }
</style>
