import { visit } from '../../play.js'
import { jarContext } from '../cookies'

const SHARED = new Response(null, { status: 204 })

export const loader = ({ context }) => (visit(context.get(jarContext)), SHARED)
