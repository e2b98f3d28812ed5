export default function NotFound() {
  return 'Not found'
}
