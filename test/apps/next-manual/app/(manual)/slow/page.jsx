import { slowly } from '../../../play.js'

export default async function Page() {
  await slowly()
  return <main id="arrived">Arrived</main>
}
