import { describe, expect, test } from 'vitest'
import { engines, secureUrl, siteUrl, useBrowser } from './browser.ts'

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)
  const openApp = (path) => open(secureUrl(engine, path, 'app.site.localhost'))

  const PLANTED = [
    ...['/', '/x', '/x/', '/x/y'].flatMap((path) => [
      `twin=host; Path=${path}`,
      `twin=parent; Path=${path}; Domain=site.localhost`,
    ]),
    'own=1; Path=/x/y; Domain=app.site.localhost',
    'defaultPath=1',
    'strict=1; Path=/x/; SameSite=Strict',
    'user[id]=1; Path=/x',
    'two words=1; Path=/',
    'two%20words=2; Path=/',
    '%E0=1; Path=/',
    'nameless; Path=/x/',
  ]
  const PLANTED_SECURE = [
    '__Host-id=1; Path=/; Secure',
    '__Secure-id=1; Path=/x; Secure; Domain=site.localhost',
    'twin=partitioned; Path=/x; Secure; Partitioned',
    'chip=1; Path=/x/; Secure; SameSite=None; Partitioned; Domain=site.localhost',
  ]

  test('clear() empties the page, with one removal per name', async () => {
    const lines = [...PLANTED, ...PLANTED_SECURE]
    const tab = await openApp('/x/y')
    const result = await tab.run((lines) => {
      for (const line of lines) document.cookie = line
      const [planted, names] = [document.cookie.split('; ').length, Object.keys(cookies.getAll())]
      const events = []
      cookies.subscribe(({ name, value }) => events.push(value ?? name))
      return { planted, names, survivors: cookies.clear(), left: document.cookie, events }
    }, lines)
    // WebKitGTK has no partitions, so there the partitioned twin replaces another.
    const planted = lines.length - (engine === 'webkit' ? 1 : 0)
    expect(result).toMatchObject({ planted, survivors: [], left: '' })
    expect(result.events.sort()).toEqual(result.names.sort())
  })

  test('clear(names) removes every twin and nothing else, in other tabs too', async () => {
    const [tab, other] = [await openApp('/x/y'), await openApp('/x/y')]
    await other.run(() => mount('react', 'twin', { pollInterval: 3_600_000 }))
    const twins = await tab.run(
      (lines) => {
        for (const line of lines) document.cookie = line
        cookies.set('kept', '1')
        return cookies.getEvery('twin')
      },
      PLANTED.slice(0, 8),
    )
    expect(twins).toHaveLength(8)
    await expect.poll(() => other.run(() => shown())).toEqual([twins[0]])
    expect(await tab.run(() => [cookies.clear(['twin']), document.cookie])).toEqual([[], 'kept=1'])
    await expect.poll(() => other.run(() => shown())).toEqual(['none'])
  })

  test('clear() reaches what the page still sees after pushState', async () => {
    const tab = await openApp('/x/y')
    const left = await tab.run(() => {
      document.cookie = 'before=1; Path=/x'
      history.pushState(null, '', '/other/page')
      document.cookie = 'after=1; Path=/other'
      return [cookies.clear(), document.cookie]
    })
    expect(left).toEqual([[], ''])
  })

  test('clear() leaves HttpOnly cookies, and paths that do not cover the page', async () => {
    const tab = await openApp('/x/y')
    const sent = await tab.run(async () => {
      await fetch(`/set-cookie?line=${encodeURIComponent('sid=secret; Path=/; HttpOnly')}`)
      document.cookie = 'sid=visible; Path=/x'
      document.cookie = 'far=1; Path=/echo'
      return [cookies.clear(), document.cookie, await (await fetch('/echo')).text()]
    })
    expect(sent).toEqual([[], '', 'far=1; sid=secret'])
  })

  test('a cookie on / is removed from a deep page with no options', async () => {
    const tab = await open(siteUrl('/orders/7/view'))
    const left = await tab.run(() => {
      document.cookie = 'sid=1; Path=/'
      return [cookies.get('sid'), cookies.remove('sid'), document.cookie]
    })
    expect(left).toEqual(['1', true, ''])
  })

  test.each([
    { sameSite: 'none' },
    { partitioned: true },
    { path: '/x', domain: 'site.localhost' },
  ])('removing a definition with %j removes it', async (attributes) => {
    const tab = await openApp('/x/y')
    const steps = await tab.run((attributes) => {
      const embed = defineCookie('embed', attributes)
      return [cookies.set(embed, '1'), cookies.remove(embed), document.cookie]
    }, attributes)
    expect(steps).toEqual([true, true, ''])
  })
})
