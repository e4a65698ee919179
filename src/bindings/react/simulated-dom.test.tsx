import { act } from "react";
import { createRoot } from "react-dom/client";
import { expect, test, vi } from "vitest";
import { drill } from "../../effects/index.js";
import { fade } from "../../elements/effects/index.js";
import { Hero, Ssgoi, transition } from "../../index.js";

test("in an app's own unit tests, with no Web Animations, everything happens at once", async () => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  const error = vi.spyOn(console, "error");
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container);
  for (const path of ["/a", "/b"]) {
    await act(async () =>
      root.render(
        <Ssgoi path={path} config={{ defaultTransition: drill() }}>
          <main>
            <p key={path} ref={transition(fade())}>
              {path}
            </p>
            <Hero key={`hero ${path}`} id="a">
              <b />
            </Hero>
          </main>
        </Ssgoi>,
      ),
    );
  }
  expect(container.querySelector("main").innerHTML).toBe("<p>/b</p><b></b>");
  expect(error).not.toHaveBeenCalled();
});
