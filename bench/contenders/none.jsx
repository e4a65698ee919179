// What every contender exports. Each of the others replaces what its own docs say to.
export { default as Link } from "next/link";

export const Shell = ({ children }) => children;
export const Page = ({ children }) => children;
export const Picture = () => <img alt="" src="/picture.svg" />;
