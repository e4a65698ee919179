import { Page } from "contender";
import { Chips } from "./chips";
import { List } from "./list";

const PAGES = ["1000", "10000", "100000", "rules-5000", "rules-20000", "shadows", "slow"];
const SLOW_LINK = { href: "/item/fresh", prefetch: false };

export const generateStaticParams = () => PAGES.map((nodes) => ({ nodes }));

export default async function ListPage({ params }) {
  const { nodes } = await params;
  const [kind, rules] = nodes.split("-");
  return (
    <Page>
      {/* React keeps such a sheet in the head, so it applies to the next page too. */}
      {rules && <link rel="stylesheet" href={`/rules/${rules}`} precedence="default" />}
      <List nodes={Number(nodes) || 1000} link={kind === "slow" ? SLOW_LINK : { href: "/item" }}>
        {kind === "shadows" && <Chips />}
      </List>
    </Page>
  );
}
