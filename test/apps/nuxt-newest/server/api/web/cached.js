import handler from './[rule].ts'

export default defineCachedEventHandler(handler, { maxAge: 60 })
