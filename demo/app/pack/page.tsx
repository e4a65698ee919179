import { PackingList } from "../../components/packing-list";
import { PackingTips } from "../../components/packing-tips";
import { TripCard } from "../../components/trip-card";

export default function Pack() {
  return (
    <div className="page">
      <h1 className="title">Pack</h1>
      <PackingTips />
      <TripCard />
      <PackingList />
    </div>
  );
}
