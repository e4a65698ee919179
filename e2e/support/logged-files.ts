const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="teal"/></svg>';
const SPRITE = `<svg xmlns="http://www.w3.org/2000/svg"><style>.own{fill:url(#paint)}</style>
  <linearGradient id="paint"><stop stop-color="#0ff"/></linearGradient>
  <symbol id="icon" viewBox="0 0 1 1"><rect fill="#f0f" width="1" height="1"/><rect class="own" x=".6" width="1" height="1"/></symbol></svg>`;

/**
 * Answers under `/logged/` with files that a browser has to ask for again each time, and takes note
 * of each request. `/logged` gives the requests since it was last asked. Returns whether it answered.
 */
export function createLoggedFiles() {
  const requests: string[] = [];
  return (request, response): boolean => {
    const { url, method } = request;
    if (url === "/logged") return !!response.end(JSON.stringify(requests.splice(0)));
    if (!url.startsWith("/logged/")) return false;
    // The first segment keeps one run's files out of another's cache.
    const name = url.split("/").slice(3).join("/");
    requests.push(`${method} ${name}`);
    response.setHeader("cache-control", "max-age=0");
    if (name.startsWith("broken")) return !!response.writeHead(404).end();
    if (!name.endsWith(".svg")) return !!response.setHeader("content-type", "text/html").end("");
    response.setHeader("content-type", "image/svg+xml");
    return !!response.end(name.startsWith("icons") ? SPRITE : SQUARE);
  };
}
