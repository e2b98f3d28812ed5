// @vitest-environment node
import { beforeAll, expect, test } from 'vitest'
import { compile } from '../helpers/compile.ts'
import { compiling, refused } from './types.js'

const programs = { ...compiling, ...refused }
const names = Object.keys(programs)
let errors
beforeAll(() => void (errors = compile(Object.values(programs))))

test.each(Object.keys(compiling))('it compiles where %s', (name) => {
  expect(errors[names.indexOf(name)]).toEqual([])
})

test.each(Object.keys(refused))('it is refused where %s', (name) => {
  const messages = errors[names.indexOf(name)].map(({ message }) => message)
  expect(messages).toEqual([expect.stringMatching(/No overload matches|not assignable/)])
})
