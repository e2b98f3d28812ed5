// @vitest-environment node
import express from 'express'
import Koa from 'koa'
import { expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { listen } from '../helpers/listen.js'

function load(name, alias) {
  const [module, code] = [{}, bundle(`export { default } from '${name}'`, { format: 'cjs', alias })]
  new Function('module', code)(module)
  expect(code.includes('livejar.1')).toBe(!!alias)
  return module.exports.default
}

function change(cookies) {
  cookies.set('lang', 'fr', { maxAge: 60, path: '/', sameSite: true })
  cookies.remove('old')
  return cookies.getAll()
}

const servers = {
  'universal-cookie-express': (middleware) =>
    express().use(middleware(), (request, response) =>
      response.json(change(request.universalCookies)),
    ),
  'universal-cookie-koa': (middleware) =>
    new Koa()
      .use(middleware())
      .use((ctx) => (ctx.body = change(ctx.request.universalCookies)))
      .callback(),
}

test.for(Object.entries(servers))(
  '%s answers the same over the drop-in',
  async ([name, create], context) => {
    const answers = []
    for (const alias of [undefined, { 'universal-cookie': './core/compat/universal-cookie.ts' }]) {
      const server = await listen(create(load(name, alias)))
      context.onTestFinished(server.close)
      const response = await fetch(server.url, { headers: { cookie: 'old=1; cart=j%3A%5B1%5D' } })
      const lines = response.headers
        .getSetCookie()
        .map((line) => line.replace(/\d\d:\d\d:\d\d/, ''))
      answers.push([await response.json(), lines])
    }
    expect(answers[1]).toEqual(answers[0])
    expect([answers[1][0], answers[1][1].length]).toEqual([{ lang: 'fr', cart: [1] }, 2])
  },
)
