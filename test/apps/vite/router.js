/* global addEventListener, document, history, location */

/** Tells `show` whether this is the launch page, now and after each link to it or way back. */
export function route(show) {
  const update = () => show(location.pathname === '/launch.html')
  document.getElementById('to-launch')?.addEventListener('click', (event) => {
    event.preventDefault()
    history.pushState(null, '', event.target.href)
    update()
  })
  addEventListener('popstate', update)
  update()
}
