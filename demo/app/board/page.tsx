import Link from "next/link";
import { Bar } from "../../components/bar";
import { Picture } from "../../components/picture";
import { PICTURES } from "../../content/landscape";
import { ids, placeOf } from "../../content/words";

export default function Board() {
  return (
    <div className="page">
      <Bar title="Board" />
      <div className="masonry">
        {ids(PICTURES).map((id) => (
          <Link key={id} href={`/board/${id}`}>
            <Picture of={id} data-pinterest-gallery-key={id} />
            {placeOf(id)}
          </Link>
        ))}
      </div>
    </div>
  );
}
