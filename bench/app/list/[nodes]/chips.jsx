"use client";

const RULES = Array.from({ length: 100 }, (_, n) => `.v${n}:hover{color:#${n + 100};margin:1px}`);
const STYLE = `:host{width:14px;height:14px}b{display:block;height:12px;background:#89a}${RULES.join("")}`;

function attach(host) {
  if (!host || host.shadowRoot) return;
  host.attachShadow({ mode: "open" }).innerHTML = `<style>${STYLE}</style><b class="v1"></b>`;
}

/** 200 components on screen, each with the same `<style>` in its shadow root. */
export const Chips = () => (
  <div style={{ display: "flex", flexWrap: "wrap" }}>
    {Array.from({ length: 200 }, (_, index) => (
      <span key={index} ref={attach} />
    ))}
  </div>
);
