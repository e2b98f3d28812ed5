<script setup lang="ts">
import * as definitions from '#shared/cookies'

const settings = useSettings()
const note = useLiveCookie(definitions.note)
const { cookies } = useLiveCookies([definitions.user])
const draft = ref('')

const save = (): Promise<unknown> =>
  $fetch('/api/cookies', { method: 'POST', body: { note: draft.value } })
const remove = (): Promise<unknown> => $fetch('/api/cookies', { method: 'DELETE' })
</script>

<template>
  <main>
    <section>
      <h2>In the browser</h2>
      <p>Refs and a Pinia store follow each cookie, whoever writes it.</p>
      <dl>
        <dt>Theme</dt>
        <dd id="theme">{{ settings.theme }}</dd>
        <dt>Note</dt>
        <dd id="note">{{ note }}</dd>
        <dt>Tags</dt>
        <dd id="tags">{{ settings.tags }}</dd>
        <dt>User</dt>
        <dd id="user">{{ cookies.user }}</dd>
      </dl>
      <div class="row">
        <input id="type" v-model="note" aria-label="Note" placeholder="Type a note" />
        <button id="switch" @click="settings.theme = settings.theme === 'dark' ? 'light' : 'dark'">
          Switch theme
        </button>
      </div>
    </section>
    <section>
      <h2>On the server</h2>
      <p>A server route writes, and every tab follows.</p>
      <form class="row" @submit.prevent="save">
        <input id="draft" v-model="draft" aria-label="Note to save" placeholder="A note to save" />
        <button id="save">Save</button>
        <button id="remove" type="button" @click="remove">Remove</button>
      </form>
    </section>
    <section>
      <h2>In middleware</h2>
      <p>Its write is already in the HTML of the same request.</p>
      <a href="/?note=Hello from middleware">Set the note from the URL</a>
    </section>
    <section>
      <h2>Sign in</h2>
      <p>An HttpOnly session, and a name that the page can read.</p>
      <form class="row" method="post" action="/api/sign-in">
        <input id="name" name="user" aria-label="Name" placeholder="Your name" required />
        <button id="sign-in">Sign in</button>
      </form>
    </section>
  </main>
</template>
