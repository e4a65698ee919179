// Never run. Each line would compile if its type had decayed to `any`.
import { Hero, Ssgoi, SsgoiTransition, transition, type SsgoiHandle } from "ssgoi-vt";
import { createCoordinator, interpolate, spring } from "ssgoi-vt/core";
import { swipeBack } from "ssgoi-vt/gestures";
import { Ssgoi as NextSsgoi } from "ssgoi-vt/next";
import { withSsgoi } from "ssgoi-vt/next-plugin";
import { Ssgoi as RouterSsgoi } from "ssgoi-vt/react-router";
import { createSsgoi } from "ssgoi-vt/sveltekit";
import { fly } from "ssgoi-vt/transitions";
import forVite from "ssgoi-vt/unplugin/vite";
import { defineTransition, drill } from "ssgoi-vt/view-transitions";

export const mistakes = (handle: SsgoiHandle) => [
  // @ts-expect-error A rule needs an effect.
  <Ssgoi config={{ transitions: [{ from: "/a", to: "/b" }] }} />,
  // @ts-expect-error There is no such engine.
  <NextSsgoi config={{ engine: "steam" }} />,
  // @ts-expect-error An element effect is not a page effect.
  <RouterSsgoi config={{ defaultTransition: fly() }} />,
  // @ts-expect-error A page needs an id.
  <SsgoiTransition />,
  // @ts-expect-error A timeout is a number.
  <Hero id="a" timeout="soon" />,
  // @ts-expect-error It is null while idle.
  handle.navigation.to,
  // @ts-expect-error Progress is read-only.
  (handle.controls.progress = 0),
  // @ts-expect-error A phase is a function.
  transition({ in: 1 }),
  // @ts-expect-error There is no such direction.
  drill({ direction: "inside-out" }),
  // @ts-expect-error There is no such preset.
  drill({ spring: "rusty" }),
  // @ts-expect-error A pose is a style object.
  defineTransition({ old: () => 1, new: () => ({}) }),
  // @ts-expect-error An opacity is a number.
  fly({ opacity: true }),
  // @ts-expect-error A width is not a boolean.
  swipeBack({ edge: true }),
  // @ts-expect-error A duration is a number.
  spring().duration satisfies string,
  // @ts-expect-error Numbers give a number.
  interpolate([0, 1], [0, 1])(0) satisfies string,
  // @ts-expect-error It needs `update`.
  createCoordinator(document.body).navigate({ from: "/a", to: "/b" }),
  // @ts-expect-error An element is not a number.
  createSsgoi({}, { element: 1 }),
  // @ts-expect-error The config keeps its type.
  withSsgoi({ basePath: "/app" }).basePath satisfies number,
  // @ts-expect-error An extension is a string.
  forVite({ include: [1] }),
];
