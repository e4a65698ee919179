import type { MetadataRoute } from "next";
import { ICON_SIZES } from "../content/icon";

export default function manifest(): MetadataRoute.Manifest {
  return {
    name: "Ridgeline",
    start_url: "/posts",
    scope: "/",
    display: "standalone",
    background_color: "#ffffff",
    theme_color: "#ffffff",
    icons: ICON_SIZES.map((size) => ({
      src: `/icon/${size}`,
      sizes: `${size}x${size}`,
      type: "image/png",
    })),
  };
}
