import { AppRouterCacheProvider } from "@mui/material-nextjs/v16-appRouter";
import Link from "next/link";
import { Toaster } from "sonner";
import { Ssgoi } from "ssgoi-vt/next";
import { drill } from "ssgoi-vt/view-transitions";
import { MuiDrawer, MuiMenu, RadixMenu } from "./menus";
import "./style.css";

const config = { transitions: [{ from: "*", to: "/item/*", transition: drill() }] };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body className="text-slate-900 antialiased">
        <AppRouterCacheProvider>
          <div data-vaul-drawer-wrapper className="flex min-h-dvh flex-col bg-slate-50">
            <header className="sticky top-0 z-40 flex h-14 items-center gap-4 border-b border-slate-200 bg-white/80 px-4 backdrop-blur">
              <b className="mr-auto">Shop</b>
              <RadixMenu />
              <MuiMenu />
              <MuiDrawer />
            </header>
            <main className="mx-auto w-full max-w-md flex-1 px-4">
              <Ssgoi config={config}>{children}</Ssgoi>
            </main>
            <footer className="mt-8 bg-slate-800 p-10 text-white">
              <Link id="footer-link" href="/item/short">
                About us
              </Link>
            </footer>
          </div>
          <Toaster duration={Infinity} mobileOffset={{ bottom: 80 }} />
        </AppRouterCacheProvider>
      </body>
    </html>
  );
}
