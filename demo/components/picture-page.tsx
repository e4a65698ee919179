import type { ComponentProps, ReactNode } from "react";
import { PICTURES } from "../content/landscape";
import { ids, placeOf } from "../content/words";
import { Bar } from "./bar";
import { Prose } from "./prose";

export const pictureParams = () => ids(PICTURES).map((id) => ({ id: String(id) }));

interface Props {
  id: number;
  parent: ComponentProps<typeof Bar>["parent"];
  /** The tagged picture. */
  children: ReactNode;
}

export const PicturePage = ({ id, parent, children }: Props) => (
  <article className="page reading">
    <Bar title={placeOf(id)} parent={parent} />
    {children}
    <div className="prose">
      <Prose seed={id} length={5} />
    </div>
  </article>
);
