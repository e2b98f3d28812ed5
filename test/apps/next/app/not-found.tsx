import Layout from './extras/rest/layout'

export default function NotFound() {
  return <Layout>Not found</Layout>
}
