import sharp from "sharp";
import { ICON, ICON_SIZES } from "../content/icon";

export const generateImageMetadata = () =>
  ICON_SIZES.map((size) => ({
    id: String(size),
    contentType: "image/png",
    size: { width: size, height: size },
  }));

export default async function Icon({ id }: { id: Promise<string> }) {
  const picture = await sharp(Buffer.from(ICON))
    .resize(+(await id))
    .png()
    .toBuffer();
  return new Response(new Uint8Array(picture), { headers: { "Content-Type": "image/png" } });
}
