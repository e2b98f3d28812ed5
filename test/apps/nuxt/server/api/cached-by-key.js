const langOf = (event) => getCookieJar(event).get('lang') ?? 'none'

export default defineCachedEventHandler(() => Math.random(), { maxAge: 60, getKey: langOf })
