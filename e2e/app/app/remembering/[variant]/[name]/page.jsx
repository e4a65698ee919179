export default async function Page({ params }) {
  const { name } = await params;
  return (
    <article id={name}>
      <div id="part" />
    </article>
  );
}
