export const toolsOf = ({ locals: { jar }, cookies }) => ({
  jar: () => jar,
  set: (name, value) => cookies.set(name, value, { path: '/' }),
  remove: (name) => cookies.delete(name, { path: '/' }),
})
