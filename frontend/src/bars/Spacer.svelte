<!-- Pushes what follows to the far end of a bar. -->
<script lang="ts">
</script>

<span class="grow"></span>
