import { Picture } from "../../../../components/picture";
import { PicturePage, pictureParams } from "../../../../components/picture-page";

export const dynamicParams = false;
export const generateStaticParams = pictureParams;

/** What a reload, or a link from elsewhere, shows in place of the modal. */
export default async function Photo({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  return (
    <PicturePage id={id} parent="/album" heading="Album">
      <Picture of={id} />
    </PicturePage>
  );
}
