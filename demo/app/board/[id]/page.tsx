import { Picture } from "../../../components/picture";
import { PicturePage, pictureParams } from "../../../components/picture-page";
import { BOARD } from "../../../content/tabs";

export const dynamicParams = false;
export const generateStaticParams = pictureParams;

export default async function Pin({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  return (
    <PicturePage id={id} parent={BOARD}>
      <Picture of={id} className="pin" data-pinterest-detail-key={id} />
    </PicturePage>
  );
}
