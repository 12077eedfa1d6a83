<!-- The layers, front first. New cells go to the chosen one. -->
<script lang="ts">
  import { contextMenu } from '../commands';
  import { run, t, view } from '../editor';
  import { arrowKeys, keepFocus } from '../focus';
  import Button from '../widgets/Button.svelte';
  import CommandButton from '../widgets/CommandButton.svelte';
  import { reorder } from '../widgets/drag';
  import { openMenu } from '../widgets/menu.svelte';
  import { pointOf } from '../widgets/place';

  function menu(event: MouseEvent, id: string) {
    run('choose-layer', id);
    openMenu({ entries: contextMenu('layer'), anchor: pointOf(event) });
  }
</script>

<div class="scroller" role="list" {@attach arrowKeys}>
  {#each view('layers')?.layers ?? [] as { id, name, visible, locked, current, holdsSelection }, index (id)}
    <div
      class="row layer"
      class:current
      role="listitem"
      data-index={index}
      onpointerdown={(event) => reorder(event, (place) => run('place-layer', `${place} ${id}`))}
      oncontextmenu={(event) => menu(event, id)}
    >
      <Button
        label={t(visible ? 'hide' : 'show')}
        icon={visible ? 'eye' : 'eye-off'}
        onclick={() => run('show-layer', id)}
      />
      <button
        class="row grow name"
        class:muted={!visible}
        aria-current={current}
        onmousedown={keepFocus}
        onclick={() => run('choose-layer', id)}
        ondblclick={() => run('rename-layer', id)}
      >
        <bdi class="clipped">{name}</bdi>
        {#if holdsSelection}<span class="dot" role="img" aria-label={t('selection')}></span>{/if}
      </button>
      <span class="row" class:faint={!locked}>
        <Button
          label={t(locked ? 'unlock' : 'lock')}
          icon={locked ? 'lock' : 'lock-open'}
          onclick={() => run('lock-layer', id)}
        />
      </span>
    </div>
  {/each}
</div>
<footer class="row">
  {#each ['add-layer', 'duplicate-layer', 'rename-layer', 'raise-layer', 'lower-layer', 'move-to-layer', 'delete-layer'] as id (id)}
    <CommandButton {id} />
  {/each}
</footer>

<style>
  .scroller {
    padding-inline: 6px;
  }

  .layer {
    gap: 2px;
    padding: 2px;
    border-radius: var(--radius);
  }

  .current {
    background: var(--accent-soft);
  }

  .name {
    height: var(--control);
  }

  .dot {
    flex: none;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
  }

  .faint {
    opacity: 0.45;
  }

  footer {
    justify-content: space-between;
    gap: 0;
    padding: 4px 6px;
    border-top: 1px solid var(--line);
  }
</style>
