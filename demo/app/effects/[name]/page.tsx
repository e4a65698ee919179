import { Bar } from "../../../components/bar";
import { Picture } from "../../../components/picture";
import { effectCalls, effectNames, type EffectName } from "../../../content/effects";
import { EFFECTS } from "../../../content/tabs";
import { paragraphOf } from "../../../content/words";

export const dynamicParams = false;
export const generateStaticParams = () => effectNames.map((name) => ({ name }));

export default async function Sample({ params }: { params: Promise<{ name: string }> }) {
  const name = (await params).name as EffectName;
  const id = effectNames.indexOf(name);
  return (
    <div className="page reading">
      <Bar title={name} parent={EFFECTS} />
      <div className="prose">
        <Picture
          of={id}
          className="product"
          data-hero-key={name}
          data-pinterest-detail-key={name}
          data-instagram-detail-key={name}
        />
        <code>{effectCalls[name]}</code>
        <p>{paragraphOf(id)}</p>
      </div>
    </div>
  );
}
