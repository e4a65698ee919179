export default function From() {
  return (
    <div id="list">
      {Array.from({ length: 60 }, (_, id) => (
        <a key={id} id={`row-${id}`} data-pinterest-gallery-key={id} style={{ width: 100 }} />
      ))}
    </div>
  );
}
