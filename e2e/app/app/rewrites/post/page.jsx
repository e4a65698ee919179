export default async function Post({ searchParams }) {
  return <article data-page={(await searchParams).slug} />;
}
