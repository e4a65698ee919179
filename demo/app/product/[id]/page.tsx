import { Bar } from "../../../components/bar";
import { Picture } from "../../../components/picture";
import { SHOP } from "../../../content/tabs";
import { ids, paragraphOf, placeOf } from "../../../content/words";

export const dynamicParams = false;
export const generateStaticParams = () => ids(48).map((id) => ({ id: `${id}` }));

export default async function Product({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  return (
    <div className="page reading">
      <Bar title="Details" parent={SHOP} />
      <div className="prose">
        <Picture of={id} className="product" data-hero-key={id} />
        <h2 className="product-name" style={{ viewTransitionName: `product-${id}` }}>
          {placeOf(id)}
        </h2>
        <p>{paragraphOf(id)}</p>
      </div>
    </div>
  );
}
