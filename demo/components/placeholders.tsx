const lines = (count: number) =>
  Array.from({ length: count }, (_, index) => <p key={index} className="bone" />);

/** What `early()` shows of a page that has not come yet. */
export const Placeholders = () => (
  <>
    <div hidden className="reading" data-ssgoi-placeholder="/posts/:id">
      <div className="bar" />
      <div className="cover bone" />
      <div className="prose">{lines(8)}</div>
    </div>
    <div hidden className="reading" data-ssgoi-placeholder="/product/:id">
      <div className="bar" />
      <div className="prose">
        <div className="product bone" data-hero-key="any" />
        {lines(4)}
      </div>
    </div>
    {["/board/:id", "/profile/:id"].map((pattern) => (
      <div key={pattern} hidden className="reading" data-ssgoi-placeholder={pattern}>
        <div className="bar" />
        <div
          className="square bone"
          data-pinterest-detail-key="any"
          data-instagram-detail-key="any"
        />
        <div className="prose">{lines(5)}</div>
      </div>
    ))}
  </>
);
