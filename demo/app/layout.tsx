import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { Placeholders } from "../components/placeholders";
import { TabBar } from "../components/tab-bar";
import { Panel } from "../studio/panel";
import { SlowNetwork } from "../studio/slow-network";
import { AppTransitions } from "../studio/transitions";
import "../styles/shell.css";
import "../styles/pages.css";
import "../styles/modals.css";
import "../studio/studio.css";

export const metadata: Metadata = {
  title: "Ridgeline, a demo of ssgoi-vt",
  appleWebApp: { title: "Ridgeline" },
};
export const viewport: Viewport = {
  viewportFit: "cover",
  themeColor: [{ media: "(prefers-color-scheme: dark)", color: "#111317" }, { color: "#ffffff" }],
};

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <div className="phone">
          <main>
            <SlowNetwork>
              <AppTransitions>{children}</AppTransitions>
            </SlowNetwork>
          </main>
          <TabBar />
          <Placeholders />
        </div>
        <Panel />
      </body>
    </html>
  );
}
