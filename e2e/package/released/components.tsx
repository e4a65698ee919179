import type { ReactNode } from "react";
import { MemoryRouter } from "react-router";
import {
  Hero,
  Ssgoi,
  SsgoiTransition,
  TransitionLink,
  TransitionScope,
  transition,
  useSsgoi,
  useTransitionRule,
  type Controls,
  type HeroProps,
  type Override,
  type SsgoiHandle,
  type SsgoiProps,
  type SsgoiTransitionProps,
  type TransitionLinkProps,
} from "ssgoi-vt";
import { Ssgoi as NextSsgoi } from "ssgoi-vt/next";
import { Ssgoi as RouterSsgoi } from "ssgoi-vt/react-router";
import { fade } from "ssgoi-vt/transitions";
import { sheet } from "ssgoi-vt/view-transitions";
import { config, configs, describe, rule } from "./config";
import { counterRef } from "./element-effects";

const override: Override = { transition: sheet(), y: (navigation) => navigation.to.length };

function Status() {
  const handle: SsgoiHandle = useSsgoi();
  const controls: Controls = handle.controls;
  useTransitionRule(rule);
  return (
    <button onClick={() => handle.next(override)}>
      {`${handle.navigation ? describe(handle.navigation) : "idle"} at ${controls.progress}`}
    </button>
  );
}

const scope: SsgoiProps = { config, path: "/posts", children: <Status /> };
const page: SsgoiTransitionProps = {
  id: "/posts",
  as: "main",
  className: "page",
  style: { color: "red" },
  children: "Posts",
};
const link: TransitionLinkProps = { transition: sheet(), y: 0, children: <a href="/new">New</a> };
const cover: HeroProps = { id: "cover", timeout: 200, children: <b>Cover</b> };
const avatar: HeroProps = { id: 1, render: ({ heroIn }) => <i>{String(heroIn)}</i> };

export const trees: Record<string, ReactNode> = {
  root: <Ssgoi {...scope} />,
  bare: <Ssgoi />,
  configs: configs.map((each, index) => (
    <Ssgoi key={index} config={each}>
      {index}
    </Ssgoi>
  )),
  next: (
    <NextSsgoi config={config}>
      <Status />
    </NextSsgoi>
  ),
  reactRouter: (
    <MemoryRouter>
      <RouterSsgoi config={config}>
        <Status />
      </RouterSsgoi>
    </MemoryRouter>
  ),
  pages: (
    <Ssgoi>
      <SsgoiTransition {...page} />
      <SsgoiTransition id="/plain" />
    </Ssgoi>
  ),
  link: <TransitionLink {...link} />,
  heroes: (
    <>
      <Hero {...cover} />
      <Hero {...avatar} />
    </>
  ),
  elements: (
    <TransitionScope>
      <output ref={counterRef} />
      <svg ref={transition(fade())} />
    </TransitionScope>
  ),
  tags: (
    <Ssgoi config={config} path="/board">
      <p data-pinterest-gallery-key="a" data-instagram-gallery-key="a" />
      <p data-pinterest-detail-key="a" data-instagram-detail-key="a" />
      <p data-hero-key="a" data-ssgoi-no-swipe="" style={{ viewTransitionName: "a" }} />
    </Ssgoi>
  ),
};
