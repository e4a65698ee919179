export default function Page() {
  return <h1>Share</h1>;
}
