import { Picture } from "../../../components/picture";
import { PicturePage, pictureParams } from "../../../components/picture-page";
import { PROFILE } from "../../../content/tabs";

export const dynamicParams = false;
export const generateStaticParams = pictureParams;

export default async function Photo({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  return (
    <PicturePage id={id} parent={PROFILE}>
      <Picture of={id} data-instagram-detail-key={id} />
    </PicturePage>
  );
}
