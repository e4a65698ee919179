import { Ssgoi } from "ssgoi-vt/next";
import { config } from "../../sized/config";

export default function Layout({ children }) {
  return <Ssgoi config={config}>{children}</Ssgoi>;
}
