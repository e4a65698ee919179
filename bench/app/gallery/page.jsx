import { Link, Picture } from "contender";

export default function Gallery() {
  return (
    <main className="tiles">
      {Array.from({ length: 1000 }, (_, id) =>
        id === 901 ? (
          <Link key={id} id="far" href="/photo">
            <Picture id={id} tile />
          </Link>
        ) : (
          <a key={id}>
            <Picture id={id} tile />
          </a>
        ),
      )}
    </main>
  );
}
