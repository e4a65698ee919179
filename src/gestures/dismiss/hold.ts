import { unshadowed } from "../../dom/element.js";
import { liveFlights } from "../../elements/flight.js";
import { animateFollower, followersOf } from "../../elements/followers.js";
import { overOwnStyle } from "../../elements/own-style.js";
import type { Pose, Style } from "../../motion/keyframes.js";
import type { Flight, Moment } from "../../elements/phase.js";

/** An element that a finger keeps at some progress. */
export interface Held {
  /** Where it is. Whatever takes over goes on from this. */
  moment: Moment;
  draw(progress: number, pose: Pose): void;
  /** False once something else has taken over, as its exit does if the app removes it. */
  isHeld(): boolean;
}

const setStyle = ({ effect }: Animation, style: Style): void =>
  (effect as KeyframeEffect).setKeyframes([style, style]);

/** Takes hold of an element that has no flight. `sample` has each property that is going to be set. */
export function hold(element: Element, sample: Style, moment: Moment): Held {
  const over = overOwnStyle(element, sample);
  const followers = followersOf(element).map((follower) => ({
    pose: follower.pose,
    animation: animateFollower(follower, null, { fill: "both" }),
  }));
  const flight: Flight = {
    animation: unshadowed(element).animate(null, { fill: "both" }),
    stop() {
      for (const { animation } of [flight, ...followers]) animation.cancel();
      return held.moment;
    },
  };
  const held: Held = {
    moment,
    draw(progress, pose) {
      held.moment = { progress, velocity: 0, css: pose };
      setStyle(flight.animation, over(pose(progress)));
      for (const each of followers) setStyle(each.animation, each.pose(progress));
    },
    isHeld: () => liveFlights.get(element) === flight,
  };
  liveFlights.set(element, flight);
  return held;
}
