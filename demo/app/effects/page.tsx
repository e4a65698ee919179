import { Bar } from "../../components/bar";
import { EffectGallery } from "../../components/effect-gallery";

export default function Effects() {
  return (
    <div className="page">
      <Bar title="Effects" />
      <EffectGallery />
    </div>
  );
}
