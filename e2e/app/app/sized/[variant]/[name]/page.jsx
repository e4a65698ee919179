import { Page } from "../../../../../pages/sized-pages";

export const generateStaticParams = () => [];

export default async function Sized({ params }) {
  return <Page name={(await params).name} />;
}
