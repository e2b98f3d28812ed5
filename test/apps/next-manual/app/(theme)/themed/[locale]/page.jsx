export default async function Page({ params }) {
  return `Page in ${(await params).locale}`
}
