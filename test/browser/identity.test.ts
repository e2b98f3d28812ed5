import { createServerJar } from 'livejar/server'
import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { engines, secureUrl, siteUrl, useBrowser } from './browser.ts'

const recipe = bundle("export * from './docs/.samples/recipes/moveLang.ts'", {
  globalName: 'recipe',
  minify: true,
})

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  /** Plants cookies from one page, runs an update from another, and gives what /app/x then reads. */
  async function updateAmong(lines, { page = '/app/x', pushed, path, remove }) {
    const tab = await open(siteUrl(page))
    const outcome = await tab.run(
      (lines, path, pushed, remove) => {
        for (const line of lines) document.cookie = line
        if (pushed) history.pushState(null, '', pushed)
        const n = defineCookie('n', { codec: number(), default: 0, path })
        return cookies.update(n, (n) => (remove ? undefined : n + 1)).catch(({ code }) => code)
      },
      lines,
      path,
      pushed,
      remove,
    )
    await tab.goto(siteUrl('/app/x'))
    return [outcome, await tab.run(() => document.cookie)]
  }

  const [ROOT, APP] = ['n=7; Path=/', 'n=41; Path=/app']

  test.each([
    ['out of sight', [APP], { page: '/', path: '/app' }, ['declined', 'n=41']],
    ['on the longer path', [ROOT, APP], { path: '/app' }, [42, 'n=42; n=7']],
    ['on the longer path, made first', [APP, ROOT], { path: '/app' }, [42, 'n=42; n=7']],
    ['hidden behind a twin', [ROOT, APP], { path: '/' }, ['declined', 'n=41; n=7']],
    ['that would make a hidden twin', [APP], { path: '/' }, ['declined', 'n=41']],
    [
      'that removes one twin',
      [ROOT, APP],
      { path: '/app', remove: true },
      ['declined', 'n=41; n=7'],
    ],
    [
      'that removes one spelling of two',
      [ROOT, '%6E=41; Path=/app'],
      { path: '/app', remove: true },
      ['declined', '%6E=41; n=7'],
    ],
  ])('an update %s', async (_, lines, where, expected) => {
    expect(await updateAmong(lines, where)).toEqual(expected)
  })

  test('an update after pushState into the path counts on, or changes nothing', async () => {
    const result = await updateAmong([APP], { page: '/', pushed: '/app/x', path: '/app' })
    expect([
      [42, 'n=42'],
      ['declined', 'n=41'],
    ]).toContainEqual(result)
  })

  test('a write behind a host-only cookie warns, and the recipe moves that cookie', async () => {
    const tab = await open(siteUrl('/', 'app.site.localhost'))
    const result = await tab.run((recipe) => {
      const { moveLang } = new Function(`${recipe}; return recipe`)()
      document.cookie = 'lang=en; Path=/'
      moveLang('foreign.test')
      const kept = cookies.get('lang')
      const before = cookies.set('lang', 'de', { domain: 'site.localhost' })
      removeCookie('lang', { domain: 'site.localhost' })
      moveLang('site.localhost')
      const lang = moveLang('site.localhost')
      const moved = cookies.getEvery(lang).join() === kept && kept === 'en'
      return { before, moved, after: cookies.set(lang, 'fr'), left: document.cookie, warnings }
    }, recipe)
    expect(result).toMatchObject({ before: false, moved: true, after: true, left: 'lang=fr' })
    expect(result.warnings).toEqual([
      expect.stringMatching(/"lang" has a domain that this page is not on/),
      expect.stringMatching(/"lang" is hidden behind.*cookies.clear/),
    ])
  })

  test("the recipe keeps a newer shared value over a subdomain's old one", async () => {
    const shop = await open(siteUrl('/', 'shop.site.localhost'))
    await shop.run(() => void (document.cookie = 'lang=en; Path=/'))
    const move = (recipe, choice) => {
      const lang = new Function(`${recipe}; return recipe`)().moveLang('site.localhost')
      if (choice) cookies.set(lang, choice)
      return document.cookie
    }
    await shop.goto(siteUrl('/', 'www.site.localhost'))
    expect(await shop.run(move, recipe, 'fr')).toBe('lang=fr')
    await shop.goto(siteUrl('/', 'shop.site.localhost'))
    expect(await shop.run(move, recipe)).toBe('lang=fr')
  })

  test("a server's lines replace and remove every spelling, and a prefixed secret", async () => {
    const tab = await open(secureUrl(engine, '/', 'localhost'))
    const send = (lines) =>
      tab.run(async (lines) => {
        await fetch(`/set-cookie?${new URLSearchParams(lines.map((line) => ['line', line]))}`)
        return (await fetch('/echo')).text()
      }, lines)
    const planted = ['%73id=x', 'sid=real', '%74oken=old', '__Host-Http-id=1; Secure; HttpOnly']
    const jar = createServerJar(await send(planted.map((line) => `${line}; Path=/`)))
    expect(Object.keys(jar.getAll()).sort()).toEqual(['__Host-Http-id', 'sid', 'token'])
    const results = [jar.remove('sid'), jar.remove('__Host-Http-id'), jar.set('token', 'new')]
    expect([results, await send(jar.getSetCookie())]).toEqual([[true, true, true], 'token=new'])
  })
})
