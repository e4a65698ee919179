import { Bar } from "../../../../components/bar";
import { Picture } from "../../../../components/picture";
import { pictureParams } from "../../../../components/picture-page";
import { placeOf } from "../../../../content/words";

export const dynamicParams = false;
export const generateStaticParams = pictureParams;

/**
 * What a reload, or a link from elsewhere, shows in place of the modal. It fits the screen, because
 * a reload gives it the scroll position of the album that was behind the modal.
 */
export default async function Photo({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  return (
    <article className="page viewer">
      <Bar title={placeOf(id)} parent={{ title: "Album", path: "/album" }} />
      <Picture of={id} />
    </article>
  );
}
