import type { NextConfig } from "next";
import { withSsgoi } from "ssgoi-vt/next-plugin";

const config: NextConfig = {
  redirects: async () => [
    { source: "/", destination: "/posts", permanent: false },
    { source: "/shop", destination: "/shop/prints", permanent: false },
  ],
};

export default withSsgoi(config);
