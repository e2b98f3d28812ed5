import { Slow } from '../../Home.jsx'
import { slowly } from '../../play.js'

export const loader = () => slowly()

export default Slow
