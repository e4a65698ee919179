import { Page } from "contender";

export default function Item() {
  return (
    <Page>
      <article>
        {Array.from({ length: 30 }, (_, index) => (
          <div key={index} className="row">
            A paragraph of the message, long enough to need a second line on a phone.
          </div>
        ))}
      </article>
    </Page>
  );
}
