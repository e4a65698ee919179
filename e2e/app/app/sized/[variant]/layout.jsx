import { Suspense } from "react";
import { Ssgoi } from "ssgoi-vt/next";
import { Shell } from "../../../../pages/sized-pages";
import { config } from "../config";
import Fallback from "../fallback";

export const generateStaticParams = () =>
  ["with", "without", "suspense"].flatMap((kind) =>
    ["window", "pane", "tall"].map((shell) => ({ variant: `${kind}-${shell}` })),
  );

/** The pages with a scope, without one, or with one under `Suspense`. */
export default async function Layout({ children, params }) {
  const [kind, shell] = (await params).variant.split("-");
  const scope = <Ssgoi config={config}>{children}</Ssgoi>;
  const content = {
    with: scope,
    without: children,
    suspense: <Suspense fallback={<Fallback />}>{scope}</Suspense>,
  };
  return <Shell shell={shell}>{content[kind]}</Shell>;
}
