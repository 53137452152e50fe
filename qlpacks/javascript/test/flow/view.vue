<template><p>{{ text }}</p></template>
<script setup lang="ts">
sink(source() as string); // $ value
</script>
