import Link from "next/link";
import { Bar } from "../../components/bar";
import { Icon } from "../../components/icon";
import { Picture } from "../../components/picture";
import { PICTURES } from "../../content/landscape";
import { ids } from "../../content/words";

export default function Profile() {
  return (
    <div className="page">
      <Bar title="Profile" />
      <div className="profile">
        <Picture of={3} />
        <p>
          <b>{PICTURES}</b> posts
        </p>
        <p>
          <b>31</b> summits
        </p>
        <p>
          <b>912</b> km
        </p>
      </div>
      <div className="shortcuts">
        <Link href="/album">
          <Icon name="album" />
          Album
        </Link>
        <Link href="/pack">
          <Icon name="pack" />
          Packing
        </Link>
      </div>
      <div className="squares">
        {ids(PICTURES).map((id) => (
          <Link key={id} href={`/profile/${id}`}>
            <Picture of={id} data-instagram-gallery-key={id} />
          </Link>
        ))}
      </div>
    </div>
  );
}
