export default async function Tab({ params }) {
  return <section id={`tab-${(await params).tab}`} />;
}
