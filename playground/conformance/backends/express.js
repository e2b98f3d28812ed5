// node express.js PORT
import cookieParser from 'cookie-parser'
import express from 'express'

express()
  .use(cookieParser())
  .get('/encoding', (request, response) => {
    const { origin = '' } = request.headers
    if (/^http:\/\/(localhost|127\.0\.0\.1):\d+$/.test(origin)) {
      response.set('Access-Control-Allow-Origin', origin)
      response.set('Access-Control-Allow-Credentials', 'true')
    }
    const { name } = request.query
    const value = request.cookies[name] ?? null
    if (value !== null) response.cookie(name, value)
    response.json({ name, value })
  })
  .listen(Number(process.argv[2]), '127.0.0.1')
