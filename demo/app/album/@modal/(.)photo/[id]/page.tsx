import { PhotoModal } from "../../../../../components/photo-modal";
import { pictureParams } from "../../../../../components/picture-page";

export const generateStaticParams = pictureParams;

export default async function OpenedPhoto({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  return <PhotoModal key={id} id={Number(id)} />;
}
