export default function Photo() {
  return (
    <article id="photo">
      <div data-pinterest-detail-key="13" style={{ width: 400, height: 400 }} />
    </article>
  );
}
