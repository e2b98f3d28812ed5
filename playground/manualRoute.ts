import { Marked } from 'marked'
import { existsSync, readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { themeScript } from '../core/index.ts'

/** A heading's anchor, as GitHub spells it. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

const markdown = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
    },
  },
})

const pageOf = (text: string): string => `<!doctype html>
  <html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>livejar manual</title>
  <script>${themeScript()}</script>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="/style.css" />
  <body class="manual">
  <nav><a href="/">Playground</a> · <a href="/manual/README.md">Manual</a></nav>
  ${markdown.parse(text)}`

/** Has the dev server show the README and docs/ under `/manual`. */
export function manualRoute(inRepo: (path: string) => string): Plugin {
  return {
    name: 'livejar-manual-route',
    configureServer({ middlewares }) {
      middlewares.use('/manual', ({ url = '' }, response) => {
        const [, path, extension] = /^\/((?:README|docs\/[\w-]+)\.(md|png))(?:\?|$)/.exec(url) ?? []
        const content = path && existsSync(inRepo(path)) && readFileSync(inRepo(path))
        const isImage = content && extension === 'png'
        response.writeHead(content ? 200 : 404, {
          'Content-Type': isImage ? 'image/png' : 'text/html',
        })
        response.end(
          isImage
            ? content
            : pageOf(`${content || 'That is no page of the manual. Look for it in your clone.'}`),
        )
      })
    },
  }
}
