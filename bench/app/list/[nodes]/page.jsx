import { Page } from "contender";
import { List } from "./list";

export const generateStaticParams = () => ["1000", "10000", "100000"].map((nodes) => ({ nodes }));

export default async function ListPage({ params }) {
  return (
    <Page>
      <List nodes={+(await params).nodes} />
    </Page>
  );
}
