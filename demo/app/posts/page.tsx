import Link from "next/link";
import { Bar } from "../../components/bar";
import { Picture } from "../../components/picture";
import { headlineOf, ids, sentenceOf } from "../../content/words";

export default function Posts() {
  return (
    <div className="page">
      <Bar title="Journal" />
      <ul className="posts">
        {ids(40).map((id) => (
          <li key={id}>
            <Link href={`/posts/${id}`}>
              <div>
                <h2>{headlineOf(id)}</h2>
                <p>{sentenceOf(id)}</p>
                <small>{4 + (id % 7)} min read</small>
              </div>
              <Picture of={id} />
            </Link>
          </li>
        ))}
      </ul>
    </div>
  );
}
