import { drill, pinterest } from "ssgoi-vt/view-transitions";

export const transitions = [
  { from: "/list/*", to: "/item/**", transition: drill(), symmetric: true },
  { from: "/gallery", to: "/photo", transition: pinterest(), symmetric: true },
];

export const Picture = ({ id, tile }) => (
  <img
    alt=""
    src="/picture.svg"
    {...{ [`data-pinterest-${tile ? "gallery" : "detail"}-key`]: id }}
  />
);
