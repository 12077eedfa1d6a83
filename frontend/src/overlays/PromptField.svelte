<!-- The control for one typed field of a prompt. -->
<script lang="ts">
  import { arrowKeys } from '../focus';
  import type { FieldView } from '../protocol';
  import ColorInput from '../widgets/ColorInput.svelte';
  import Select from '../widgets/Select.svelte';
  import Toggle from '../widgets/Toggle.svelte';

  const { field, onchange }: { field: FieldView; onchange: (value: string) => void } = $props();
  const { name, label, kind, value, choices, range, required } = $derived(field);
  const oninput = (event: { currentTarget: { value: string } }) => onchange(event.currentTarget.value);
</script>

{#if kind === 'toggle'}
  <Toggle {label} checked={value === '1'} onchange={(on) => onchange(on ? '1' : '0')} />
{:else if kind === 'color'}
  <ColorInput {label} {value} {onchange} />
{:else if kind === 'choice'}
  <Select {label} {value} options={choices} {onchange} />
{:else if kind === 'list'}
  <div class="grow" class:gallery={choices[0]?.picture} role="radiogroup" aria-label={label} {@attach arrowKeys}>
    {#each choices as choice (choice.value)}
      <button
        type="button"
        role="radio"
        aria-checked={choice.value === value}
        onfocus={() => onchange(choice.value)}
        onclick={() => onchange(choice.value)}
        ondblclick={(event) => event.currentTarget.form?.requestSubmit()}
      >
        {#if choice.picture}<img class="on-paper" src={choice.picture} alt="" draggable="false" />{/if}
        <span class="clipped">{choice.label}</span>
        {#if choice.detail}<span class="muted">{choice.detail}</span>{/if}
      </button>
    {/each}
  </div>
{:else if kind === 'multiline'}
  <textarea
    class="input grow"
    dir="auto"
    rows={Math.min(14, Math.max(3, value.split('\n').length))}
    aria-label={label}
    {name}
    {required}
    {value}
    {oninput}></textarea>
{:else}
  <input
    class="input grow"
    dir="auto"
    type={kind}
    step={kind === 'number' ? 'any' : undefined}
    min={range?.[0]}
    max={range?.[1]}
    aria-label={label}
    {name}
    {required}
    {value}
    {oninput}
  />
{/if}

<style>
  textarea {
    padding-block: 6px;
    resize: vertical;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }

  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }

  button {
    display: grid;
    align-content: center;
    min-height: var(--control);
    padding: 6px 10px;
    border-radius: 8px;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-checked='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1.5px var(--accent);
  }

  .gallery {
    grid-template-columns: repeat(auto-fill, minmax(200px, 1fr));
    gap: 6px;
  }

  .gallery button {
    padding: 8px;
    text-align: center;
  }

  img {
    width: 100%;
    height: 150px;
    margin-bottom: 6px;
    padding: 8px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: white;
    object-fit: contain;
  }
</style>
