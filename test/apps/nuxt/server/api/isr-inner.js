export default defineEventHandler((event) => event.$fetch('/api/read?name=user'))
