import { reflow, transition } from "ssgoi-vt";
import { fade } from "ssgoi-vt/transitions";
import { Todos } from "docs:elements/todos.tsx";
import { addStyle, offerScenes } from "./scenes";

addStyle(`
  ul { margin: 0 }
  li, .row { height: 50px; background: #00f }
  td { padding: 0 }
  .apart > * + * { margin-top: 20px }
  .spaced > :not(:last-child) { margin-bottom: 20px }
  #after { height: 20px; background: #f00 }
`);

/** The rows are named by the letters of `ids`, or by the items of an array. */
const List = ({ ids, className, style, rowStyle, parent, spring, leaves = true }) => (
  <div id="parent" style={parent}>
    <div id="list" className={className} style={style} ref={reflow({ spring })}>
      {[...ids].map((id) => (
        <div
          key={id}
          id={id}
          className="row"
          style={rowStyle}
          ref={leaves ? transition(fade()) : null}
        />
      ))}
    </div>
    <div id="after" />
  </div>
);

const Table = ({ ids }) => (
  <>
    <table style={{ width: 400, borderSpacing: "2px 0" }}>
      <tbody id="list" ref={reflow()}>
        {[...ids].map((id) => (
          <tr key={id} ref={transition(fade())}>
            <td style={{ width: 100 }} />
            <td id={id} className="row" />
          </tr>
        ))}
      </tbody>
    </table>
    <div id="after" />
  </>
);

/** A list of lists, which change in one commit. */
const Groups = ({ groups }) => (
  <div ref={reflow()}>
    {groups.map(([name, ids]) => (
      <div key={name} ref={reflow()}>
        {[...ids].map((id) => (
          <div key={id} id={id} className="row" />
        ))}
      </div>
    ))}
  </div>
);

offerScenes({ List, Table, Groups, Todos });

/** Where each element with an id is drawn. */
window.places = () =>
  Object.fromEntries(
    [...document.querySelectorAll(".row, #after")].map((element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return [element.id, { left, top, width, height }];
    }),
  );
