import { createFileRoute } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
import { Slow } from '../../Home.jsx'
import { slowly } from '../../play.js'

const wait = createServerFn().handler(() => slowly())

export const Route = createFileRoute('/slow')({ loader: () => wait(), component: Slow })
