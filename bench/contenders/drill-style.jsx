import { spring } from "ssgoi-vt/core";

const { duration, easing } = spring({ stiffness: 320, damping: 35 });

/** Our drill as CSS, for the peers that leave the effect to the app. It is written on the server. */
export const DrillStyle = ({ old, next }) => (
  <style>{`
    ::view-transition-old(${old}) { animation: give-way ${duration}ms ${easing} both; }
    ::view-transition-new(${next}) { animation: come-in ${duration}ms ${easing} both; box-shadow: 0 0 24px #0003; }
    ::view-transition-group(.photo) { animation-duration: ${duration}ms; animation-timing-function: ${easing}; }
    @keyframes give-way { to { transform: translateX(-25%); filter: brightness(0.9); } }
    @keyframes come-in { from { transform: translateX(100%); } }
  `}</style>
);
