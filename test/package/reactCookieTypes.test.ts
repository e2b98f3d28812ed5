// @vitest-environment node
import { expect, test } from 'vitest'
import { compile } from '../helpers/compile.ts'

const PROGRAM = `
import { Component, createElement } from 'react'
import { Cookies, CookiesProvider, useCookies, withCookies, type ReactCookieProps } from 'FROM/react-cookie'
import Universal, { type Cookie, type CookieChangeListener, type CookieChangeOptions, type CookieGetOptions, type CookieSetOptions } from 'FROM/universal-cookie'

const options: CookieSetOptions = { path: '/', sameSite: true, expires: new Date(), partitioned: true }
const reading: CookieGetOptions = { doNotParse: true, doNotUpdate: true }
const jar: Universal = new Cookies({ a: 1 }, options)
const text: string = jar.get('a', reading)
const size: number = jar.getAll().prefs.size + jar.get<{ n: number }>('a').n + jar.getAll<{ n: number }>().n
const anything: Cookie = Symbol()
const listener: CookieChangeListener = ({ name, value }: CookieChangeOptions) => name + value.length
jar.addChangeListener(listener)
jar.set('a', anything, options)
class Mine extends Universal { lang(): string { return this.get('lang') } }
const isOne: boolean = new Mine(null) instanceof Cookies

const [values, set, remove, update] = useCookies(['lang', 'prefs'], reading)
const lang: string = values.lang
set('prefs', { size: 1 }, options), remove('lang'), update()
const [typed] = useCookies<'n', { n?: number }>(['n'])
const [all, setAny] = useCookies()
setAny('any', all.other)

class Page extends Component<ReactCookieProps & { title: string }> {
  override render() { return this.props.cookies?.get('a') + this.props.allCookies?.b }
}
const Wrapped = withCookies(Page)
createElement(CookiesProvider, { cookies: jar, defaultSetOptions: options }, createElement(Wrapped, { title: 'a' }))

// Each line from here on is wrong.
jar.set('a', 1, { expires: 7 })
jar.set('a', 1, { sameSite: 'Lax' })
jar.get()
set('unlisted', 1)
values.unlisted
const wrong: string | undefined = typed.n
createElement(Wrapped, {})
new Universal(7)
`

test('a program type-checks with the drop-ins just where it does with the originals', () => {
  const lines = PROGRAM.split('\n')
  const wrong = lines.slice(lines.findIndex((line) => line.startsWith('//')) + 1, -1)
  for (const errors of compile(['', 'livejar/'].map((from) => PROGRAM.replaceAll('FROM/', from)))) {
    expect(errors.map(({ line }) => line)).toEqual(wrong)
  }
}, 60_000)
