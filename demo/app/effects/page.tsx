import { EffectGallery } from "../../components/effect-gallery";
import { AutoSwitch } from "../../studio/auto-switch";

export default function Effects() {
  return (
    <div className="page">
      <h1 className="title">Effects</h1>
      <EffectGallery />
      <AutoSwitch />
    </div>
  );
}
