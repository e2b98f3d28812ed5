import { handle } from '../tools'

export const GET = (request: Request) => handle(request.url)
