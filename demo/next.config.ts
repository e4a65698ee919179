import type { NextConfig } from "next";
import { withSsgoi } from "ssgoi-vt/next-plugin";

const config: NextConfig = {
  redirects: async () => [
    { source: "/", destination: "/posts", permanent: false },
    { source: "/shop", destination: "/shop/prints", permanent: false },
  ],
};

// The benchmark builds both ways.
export default process.env.WITHOUT_PLUGIN ? config : withSsgoi(config);
