import Link from "next/link";
import { Bar } from "../../components/bar";
import { Picture } from "../../components/picture";
import { PICTURES } from "../../content/landscape";
import { PROFILE } from "../../content/tabs";
import { ids } from "../../content/words";

export default function Tiles() {
  return (
    <div className="page">
      <Bar title="Album" parent={PROFILE} />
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
