export default function Page() {
  return <p id="inside">Inside</p>
}
