import Link from "next/link";
import { Picture } from "../../components/picture";
import { PICTURES } from "../../content/landscape";
import { ids } from "../../content/words";

export default function Tiles() {
  return (
    <div className="page">
      <h1 className="title">Album</h1>
      <div className="album">
        {ids(PICTURES).map((id) => (
          <Link key={id} href={`/album/photo/${id}`} scroll={false}>
            <Picture of={id} data-zoom-key={id} />
          </Link>
        ))}
      </div>
    </div>
  );
}
