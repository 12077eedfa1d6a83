<script lang="ts">
  import { Channel, invoke } from '@tauri-apps/api/core';

  function place() {
    void invoke('place_canvas', { x: 0, y: 0, width: innerWidth, height: innerHeight, pixelRatio: devicePixelRatio });
  }

  void invoke('connect', { updates: new Channel() }).then(place);
</script>

<svelte:window onresize={place} />
