import Link from "next/link";
import { Bar } from "../../../components/bar";
import { Picture } from "../../../components/picture";
import { Prose } from "../../../components/prose";
import { RouteSteps } from "../../../components/route-steps";
import { SheetButton } from "../../../components/sheet-button";
import { JOURNAL } from "../../../content/tabs";
import { headlineOf, ids, placeOf } from "../../../content/words";

export const dynamicParams = false;
export const generateStaticParams = () => ids(40).map((id) => ({ id: String(id) }));

export default async function Post({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  const next = (id + 1) % 40;
  return (
    <article className="page reading">
      <Bar title={placeOf(id)} parent={JOURNAL}>
        <SheetButton label="Route" title="The route">
          <RouteSteps from={id} />
        </SheetButton>
      </Bar>
      <Picture of={id} className="cover" />
      <div className="prose">
        <h2>{headlineOf(id)}</h2>
        <Prose seed={id} length={9} />
        <Link className="button" href={`/posts/${next}`} replace>
          Next: {placeOf(next)}
        </Link>
      </div>
    </article>
  );
}
