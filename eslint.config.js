import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const tests = ['**/*.{test,test-d}.*', 'test/**']

// What the Nuxt test app's scripts get with no import.
const NUXT_IMPORTS = `appendResponseHeader createError defineCachedEventHandler defineEventHandler
  defineNitroPlugin defineNuxtConfig defineNuxtPlugin deleteCookie getCookie getCookieJar getQuery sendRedirect
  setCookie setResponseHeader toolsOf useLiveCookie`.split(/\s+/)

// What each folder of the library may import from, besides itself and the files at the top of core/.
const BELOW_JAR = ['text', 'typed', 'store', 'page']
const layers = {
  'core/text': [],
  'core/typed': ['text'],
  'core/store': ['text', 'typed'],
  'core/page': ['text', 'typed', 'store'],
  'core/jar': BELOW_JAR,
  'core/objects': ['typed', 'page'],
  'core/reflect': [...BELOW_JAR, 'jar'],
  'core/theme': [...BELOW_JAR, 'jar', 'binding', 'reflect'],
  'core/persist': [...BELOW_JAR, 'jar', 'objects'],
  'core/refresh': [...BELOW_JAR, 'jar'],
  'core/compat': ['text', 'typed', 'page'],
  'core/server': ['text', 'typed', 'store', 'jar'],
  'core/binding': [...BELOW_JAR, 'jar', 'objects'],
  react: [...BELOW_JAR, 'jar', 'objects', 'binding', 'reflect', 'theme'],
  vue: [...BELOW_JAR, 'jar', 'objects', 'binding', 'reflect', 'theme'],
  'react/compat': ['page', 'compat'],
  'react/next': [...BELOW_JAR, 'jar', 'binding', 'server', 'refresh'],
  'vue/nuxt': [...BELOW_JAR, 'jar', 'binding', 'server'],
}
const folders = [...Object.keys(layers).map((path) => path.split('/').pop()), 'test', 'playground']

const NO_EDITING = {
  regex: '^\\.\\.?/(objects/|useCookie(Draft|s)?\\.js)',
  allowTypeImports: true,
  message: 'The theme and useCookieValue bundle no code that edits objects.',
}
const NO_OBJECTS = { regex: '/core/objects/', message: 'The theme bundles no code for objects.' }

function importsOf([path, allowed], files = `${path}/**`, ...more) {
  const barred = folders.filter(
    (name) => !allowed.includes(name) && !path.split('/').includes(name),
  )
  const patterns = [
    ...more,
    {
      regex: `^\\.\\./(.*/)?(${barred.join('|')})/`,
      message: 'Imports run one way: see docs/contributing.md.',
    },
    {
      regex: '^(node:|livejar)|/core/index|^(\\.\\./)+index',
      message: 'The library runs without Node, and imports no entry.',
    },
  ]
  if (path.startsWith('core'))
    patterns.push({ regex: '^[^.]', message: 'The core has no dependencies.' })
  return {
    files: [files],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  }
}

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.samples',
    '**/.astro',
    '**/.next',
    '**/.nuxt',
    '**/.output',
    '**/next-env.d.ts',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['bench/*.js', 'test/programs/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    // Nuxt imports by itself and names pages by their route. Its build checks the names.
    files: ['**/nuxt*/**/*.vue'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['test/apps/nuxt*/**/*.js'],
    languageOptions: {
      globals: Object.fromEntries(NUXT_IMPORTS.map((name) => [name, 'readonly'])),
    },
  },
  {
    files: ['test/apps/**/*.jsx'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(layers).map((layer) => importsOf(layer)),
  ['react', 'vue'].flatMap((path) => [
    importsOf([path, layers[path]], `${path}/useCookieValue.ts`, NO_EDITING),
    importsOf(
      [path, layers[path]],
      `${path}/{lib/**,useTheme.ts,ThemeScript.ts}`,
      NO_EDITING,
      NO_OBJECTS,
    ),
  ]),
  {
    // Effects are statements.
    files: ['{core,react,vue}/**/*.ts'],
    ignores: tests,
    rules: {
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
    },
  },
  {
    files: ['{core,react,vue}/**/*.ts'],
    // The rest runs only in a page.
    ignores: [...tests, 'core/persist/zustand/followZustand.ts', 'core/compat/js-cookie.umd.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.type=MemberExpression] > :function.right',
          message: 'Name this function first: see core/server/serverJar.ts.',
        },
      ],
    },
  },
  {
    files: ['react/**', '**/*.tsx'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
)
