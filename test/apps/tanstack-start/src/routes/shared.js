import { createFileRoute } from '@tanstack/react-router'
import { visit } from '../../play.js'

const SHARED = new Response(null, { status: 204 })

export const Route = createFileRoute('/shared')({
  server: { handlers: { GET: ({ context }) => (visit(context.jar), SHARED) } },
})
