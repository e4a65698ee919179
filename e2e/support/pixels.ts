import sharp from "sharp";

const channels = (hex: string) => [1, 2, 3].map((index) => parseInt(hex[index], 16) * 17);

/** A picture of the viewport, in RGB. Colours are given as `#rgb`. */
export class Pixels {
  constructor(
    public width: number,
    public height: number,
    public data: Buffer,
  ) {}

  static async decode(image: Buffer) {
    const { data, info } = await sharp(image)
      .removeAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return new Pixels(info.width, info.height, data);
  }

  image() {
    return sharp(this.data, { raw: { width: this.width, height: this.height, channels: 3 } });
  }

  at(x: number, y: number) {
    const start = (Math.round(y) * this.width + Math.round(x)) * 3;
    return [...this.data.subarray(start, start + 3)];
  }

  is(x: number, y: number, colour: string, tolerance = 8) {
    const wanted = channels(colour);
    return this.at(x, y).every((value, index) => Math.abs(value - wanted[index]) <= tolerance);
  }

  /** The box around every pixel of a colour. The tolerance takes in dimming and shadows. */
  boxOf(colour: string, tolerance = 64) {
    const [red, green, blue] = channels(colour);
    const { data, width, height } = this;
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 3) {
        if (Math.abs(data[at] - red) > tolerance) continue;
        if (Math.abs(data[at + 1] - green) > tolerance) continue;
        if (Math.abs(data[at + 2] - blue) > tolerance) continue;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = y + 1;
      }
    }
    return right ? { left, top, right, bottom } : null;
  }

  /**
   * The share of pixels that differ from another picture's, among those that `count` in some rows. A softer or
   * harder edge is no difference, but an edge that has moved by a whole pixel is.
   */
  differenceFrom(
    other: Pixels,
    count = (_x: number, _y: number) => true,
    { top = 0, bottom = this.height } = {},
  ) {
    const { data, width, height } = this;
    const theirs = other.data;
    const steps = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => (y * width + x) * 3));
    const blends = (value, picture, at) => {
      let least = 255;
      let most = 0;
      for (const step of steps) {
        const beside = picture[at + step] ?? picture[at];
        least = Math.min(least, beside);
        most = Math.max(most, beside);
      }
      return value >= least - 24 && value <= most + 24;
    };
    let differing = 0;
    const end = Math.min(data.length, Math.ceil(bottom) * width * 3);
    for (let at = Math.max(0, Math.floor(top)) * width * 3; at < end; at++) {
      const gap = Math.abs(data[at] - theirs[at]);
      if (gap <= 24) continue;
      if (gap < 230 && (blends(data[at], theirs, at) || blends(theirs[at], data, at))) continue;
      const pixel = Math.floor(at / 3);
      if (count(pixel % width, Math.floor(pixel / width))) differing++;
      at = pixel * 3 + 2;
    }
    return differing / (width * height);
  }
}
