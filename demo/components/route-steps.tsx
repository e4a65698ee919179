import { ids, placeOf, sentenceOf } from "../content/words";
import { Picture } from "./picture";

export const RouteSteps = ({ from }: { from: number }) => (
  <ol className="steps">
    {ids(14).map((step) => (
      <li key={step}>
        <Picture of={from + step} loading="lazy" alt="" />
        <div>
          <b>{placeOf(from + step)}</b>
          <p>{sentenceOf(from + step)}</p>
        </div>
        <small>{(step * 2.3).toFixed(1)} km</small>
      </li>
    ))}
  </ol>
);
