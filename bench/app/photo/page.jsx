import { Picture } from "contender";

export default function Photo() {
  return (
    <article>
      <Picture id={901} />
    </article>
  );
}
