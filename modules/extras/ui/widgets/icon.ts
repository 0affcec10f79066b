/** An image that comes and goes, or one of several, in the middle of its box. */
import type { Image } from "../../../types/display";
import type { IconWidget } from "../../../types/lcm-ui";
import type { Paint, Painter, Placed } from "../types";

export const createIcon = (painter: Painter, widget: Placed<IconWidget>): Paint => {
  const display = painter.display;
  const images = widget.image;
  let shown: Image | undefined;

  return (value, isBlank) => {
    const isList = Array.isArray(images);
    const image: Image | undefined = isList ? images[value === true ? 0 : (value as number)] : value && images;
    if (!isBlank && (image == shown || !(image || shown))) return;
    if (!isBlank) display.fillRect(widget.x, widget.y, widget.width, widget.height, widget.background);
    shown = image;
    if (!image) return;
    const x = widget.x + ((widget.width - image.width) >> 1);
    const y = widget.y + ((widget.height - image.height) >> 1);
    display.blit(image, x, y, image.mask || !widget.background ? "copy" : "over");
  };
};
