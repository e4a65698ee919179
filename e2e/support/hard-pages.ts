export const many = (count, item) =>
  Array.from({ length: count }, (_, index) => item(index)).join("");
const cells = (count) =>
  many(count, (i) => `<div class="c" style="height:${40 + ((i * 37) % 70)}px">${i}</div>`);
const CELL = ".c{background:#8cf;margin:6px}.c:nth-child(3n){background:#f84}";

/** Pages that are hard to copy. `prepare` runs in the page, and `scroll` is the offset to go to. */
export const HARD_PAGES = {
  "a long list": { css: CELL, html: cells(4000), scroll: 150_000 },
  "a grid": {
    css: `${CELL}#a{display:grid;grid-template-columns:1fr 2fr 1fr}`,
    html: cells(900),
    scroll: 9000,
  },
  columns: { css: `${CELL}#a{columns:3}.c{break-inside:avoid}`, html: cells(900), scroll: 9000 },
  "a table": {
    css: "td{border:1px solid;padding:9px}",
    html: `<table><tbody>${many(600, (i) => `<tr><td>${i ? i : "a wide first cell"}<td>b`)}</table>`,
    scroll: 9000,
  },
  "prose with collapsing margins and sticky headings": {
    css: "h2{position:sticky;top:0;background:#fd0}",
    html: many(
      40,
      (i) =>
        `<div><div><h2>${i}</h2>${many(5, () => `<p>${"Some <b>words</b> here. ".repeat(9)}`)}</div></div>`,
    ),
    scroll: 3050,
  },
  "canvas, form values, inner scrolling and a paused animation": {
    css: `@keyframes m{to{translate:300px}}i{display:block;width:50px;height:50px;background:#0a0;animation:m 2s linear -1s paused}
      #row{display:flex;overflow:auto}#row div{flex:0 0 150px}${CELL}
      :root body #a>b{display:block;--c:#f0f;border:9px solid var(--c);border-top:0}`,
    html: `<canvas></canvas><input><input type=checkbox><select><option>one<option>two</select><i></i><div id=row>${cells(30)}</div><b>b</b>
      <svg hidden><symbol id=s><circle r=30 cx=30 cy=30 /></symbol></svg><svg><use href=#s /></svg>`,
    prepare() {
      document.querySelector("canvas").getContext("2d").fillRect(10, 10, 200, 100);
      document.querySelector("input").value = "WWWWWWWWWW";
      document.querySelector("[type=checkbox]").checked = true;
      document.querySelector("select").value = "two";
      document.querySelector("#row").scrollLeft = 1000;
    },
  },
  "flex rows that wrap": {
    css: `${CELL}#a{display:flex;flex-wrap:wrap;align-items:center}.c{flex:1 0 120px}`,
    html: cells(900),
    scroll: 9000,
  },
  "masonry, placed by script": {
    css: `${CELL}#a{position:relative;height:40000px}.c{position:absolute;width:230px}`,
    html: many(
      600,
      (i) =>
        `<div class="c" style="top:0;left:${(i % 2) * 250}px;height:100px;transform:translateY(${(i >> 1) * 110 + (i % 2) * 40}px)">${i}</div>`,
    ),
    scroll: 9000,
  },
  "counters, container queries and inherited values": {
    css: `body{--edge:9px solid #0a0;color:#a00;font:bold 30px monospace;container-type:inline-size}
      #a>div{height:70px;counter-increment:row 3}#a>div::before{content:counter(row) "." counter(mark)}
      #a{counter-reset:row 5 mark}#a b::after{counter-increment:mark;content:"*"}
      @container (min-width:400px){html body #a>div:nth-child(4n+1){border-left:var(--edge)}}`,
    html: many(400, () => "<div><b></b></div>") + `<ol>${many(3, () => "<li>x")}</ol>`,
    scroll: 20_000,
  },
  "headings that reset a counter": {
    css: `#a{font:bold 40px monospace;counter-reset:s}h2,h3{margin:0}h2{counter-increment:s;counter-reset:sub}h3{counter-increment:sub}
      h3::before{content:counter(s) "." counter(sub)}`,
    html: many(30, () => `<h2>h</h2>${many(25, () => "<h3></h3>")}`),
    scroll: 20_000,
  },
  "highlighted code of 3,000 lines": {
    css: "pre{margin:0;padding:12px;font:bold 20px/30px monospace;background:#123;color:#fff;overflow:auto}b{color:#f80}i{color:#0ff}",
    html: `<pre><code>${many(3000, (i) => `${"  ".repeat(i % 4)}<b>const</b> line${i} = <i>${i * 7}</i>;\n`)}</code></pre>`,
    scroll: 40_010,
  },
  "numbered lines of code": {
    css: "pre{font:bold 20px/30px monospace;counter-reset:line}.line::before{counter-increment:line;content:counter(line) ' ';color:#f0f}",
    html: `<pre>${many(6000, (i) => `<span class="line"><b>let</b> x${i};</span>\n`)}</pre>`,
    scroll: 90_000,
  },
  "a paragraph of 6,000 links": {
    css: "p{font:20px/30px monospace}#a a{display:inline;background:#fd0}",
    html: `<p>${many(6000, (i) => `word <a>link${i}</a> `)}</p>`,
    scroll: 30_000,
  },
  // Firefox measures a `<br>` otherwise, and the lines are a little off there.
  "a log of line breaks, with a few links @not-firefox": {
    css: "p{font:20px/30px monospace}#a a{display:inline;background:#fd0}",
    html: `<p>${many(6000, (i) => `Line ${i} ${i % 500 === 5 ? "<a>link</a>" : ""}<br>`)}</p>`,
    scroll: 30_000,
  },
  "the top of long code that begins with bare text": {
    css: "pre{font:bold 30px/40px monospace}b{color:#f80}",
    html: `<pre>${"// A comment\n".repeat(5)}${many(6000, (i) => `<b>let</b> x${i};\n`)}</pre>`,
  },
  "a closed list of 6,000 options": {
    css: "select{font-size:40px}",
    html: `<select>${many(6000, (i) => `<option ${i === 70 ? "selected" : ""}>Place ${i}`)}</select> beside`,
  },
  "a numbered list": {
    css: "ol{font:bold 30px monospace;padding-left:100px}",
    html: `<ol>${many(900, () => "<li>item")}</ol>`,
    scroll: 20_000,
  },
  "shadow roots, adopted sheets, custom elements and SVG references": {
    css: `x-card{display:block;padding:20px;background:#fd0}x-card>p{background:#0af;height:40px}x-card:not(:defined){opacity:0}
      rect{fill:url(#fade)}#cut{clip-path:url(#round);height:100px;background:#a0a}`,
    html: `<x-card wide><p></p></x-card><div class="adopted"></div><svg><rect width="300" height="150"/></svg><div id="cut"></div>
      <div style="height:3000px"></div><svg><linearGradient id="fade"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
      <clipPath id="round"><circle cx="50" cy="50" r="50"/></clipPath></svg>`,
    prepare() {
      const sheet = (text) => {
        const made = new CSSStyleSheet();
        made.replaceSync(text);
        return [made];
      };
      document.adoptedStyleSheets = sheet(".adopted{height:60px;background:#0a0}");
      customElements.define(
        "x-card",
        class extends HTMLElement {
          connectedCallback() {
            const root = this.attachShadow({ mode: "open" });
            root.adoptedStyleSheets = sheet(":host([wide]) h2{background:#f0f}");
            root.innerHTML = "<style>h2{border:9px solid}</style><h2>Card</h2><slot></slot>";
          }
        },
      );
    },
  },
  "a video, a text area and a running animation": {
    css: `textarea{font-size:40px;resize:none}video{display:block;width:300px}@keyframes m{50%,to{translate:300px}}
      i{display:block;width:90px;height:90px;background:#0a0;animation:m 600s step-end -400s}`,
    html: "<video muted></video><textarea>first</textarea><i></i>",
    async prepare() {
      document.querySelector("textarea").value = "WWWW";
      document.querySelector("video").poster = "/picture.png";
      await Object.assign(new Image(), { src: "/picture.png" }).decode();
    },
  },
};
