import Link from "next/link";
import { Bar } from "../components/bar";
import { JOURNAL } from "../content/tabs";

export default function NotFound() {
  return (
    <div className="page reading">
      <Bar title="Off the map" />
      <div className="prose">
        <p>There is no page at this address.</p>
        <Link className="button" href={JOURNAL.path}>
          Open the journal
        </Link>
      </div>
    </div>
  );
}
