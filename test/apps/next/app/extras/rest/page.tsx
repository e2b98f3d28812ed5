import Link from 'next/link'

export default async function Page({ searchParams }) {
  const isPrefetching = 'prefetch' in (await searchParams)
  return isPrefetching ? (
    <Link href="/extras/rest/guarded?tick">Guarded</Link>
  ) : (
    <Link id="guarded" href="/extras/rest/guarded" prefetch={false}>
      Guarded
    </Link>
  )
}
