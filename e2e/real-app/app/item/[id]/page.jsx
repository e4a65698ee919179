import { Cards } from "../../cards";
import { Confirmation } from "./confirmation";

export const generateStaticParams = () => ["1", "short", "ordered"].map((id) => ({ id }));

export default async function Item({ params }) {
  const { id } = await params;
  return (
    <article id="item" className="space-y-4 py-6">
      <div className="-mx-4 h-48 bg-linear-to-r from-amber-400 to-rose-500" />
      <h1 className="text-[44px] font-bold">A lamp for reading in the evening</h1>
      {id === "ordered" && <Confirmation />}
      {id === "1" && <Cards count={8} />}
      {id === "1" && (
        <div className="fixed inset-x-0 bottom-0 z-30 bg-emerald-600 p-4 text-center text-white">
          Buy now
        </div>
      )}
    </article>
  );
}
