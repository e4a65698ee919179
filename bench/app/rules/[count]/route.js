// A style sheet in the manner of a large app's, of whose rules a page uses about 200.
const FORMS = [
  (n) => `.u${n}{scroll-margin:${n % 40}px;caret-color:#${(n % 900) + 100}}`,
  (n) => `.u${n}:hover>.label{color:#${(n % 900) + 100};text-decoration:underline}`,
  (n) => `.panel .u${n}[data-state=open],.u${n}.open{display:flex;gap:${n % 9}px;padding:2px 4px}`,
  (n) => `@media (min-width:${600 + (n % 4) * 200}px){.u${n}{margin:0 auto;border:1px solid #ddd}}`,
  (n) => `.u${n}:not(:disabled):focus-visible{outline:2px solid var(--ring-${n % 20},#06f)}`,
];

export const generateStaticParams = () => ["5000", "20000"].map((count) => ({ count }));

export async function GET(_request, { params }) {
  const length = Number((await params).count);
  const rules = Array.from({ length }, (_, index) => FORMS[index % FORMS.length](index));
  return new Response(rules.join("\n"), { headers: { "content-type": "text/css" } });
}
