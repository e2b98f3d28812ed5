import { Slow } from '../Home.jsx'
import { slowly } from '../play.js'

export const getServerSideProps = async () => ({ props: await slowly() })

export default Slow
