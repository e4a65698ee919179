import { Bar } from "../../components/bar";
import { PackingList } from "../../components/packing-list";
import { Prose } from "../../components/prose";
import { SheetButton } from "../../components/sheet-button";
import { TripCard } from "../../components/trip-card";
import { PROFILE } from "../../content/tabs";

export default function Pack() {
  return (
    <div className="page reading">
      <Bar title="Packing" parent={PROFILE}>
        <SheetButton label="Tips" title="Packing tips">
          <div className="prose">
            <Prose seed={2} length={7} />
          </div>
        </SheetButton>
      </Bar>
      <TripCard />
      <PackingList />
    </div>
  );
}
