import type { Effect } from "./effect.js";
import { planFilm, type FilmOptions } from "./plans/film.js";

/** Both pages shrink to frames on a strip of film, move up by one, and grow again. */
export const film = (options: FilmOptions = {}): Effect => ({
  name: "film",
  plan: planFilm,
  options,
});
