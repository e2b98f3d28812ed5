import { visit } from '../../play.js'

export const GET = ({ locals }) => new Response(visit(locals.jar))
