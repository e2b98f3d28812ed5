<template><main>Rendered in the browser</main></template>
