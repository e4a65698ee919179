import { early } from "ssgoi-vt/features";
import { Ssgoi } from "ssgoi-vt/next";
import { slide } from "ssgoi-vt/view-transitions";

export default function Layout({ children }) {
  return (
    <div>
      <div className="tabs" />
      <Ssgoi config={{ defaultTransition: slide(), features: [early()] }}>{children}</Ssgoi>
    </div>
  );
}
