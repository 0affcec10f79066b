/** An image that comes and goes, or one of several, in the middle of its box. */
import type { Image } from "../../../types/display";
import type { IconWidget } from "../../../types/lcm-ui";
import type { Placed } from "../types";
import { eraseWidget } from "../widget-list";

export const paintIcon = (icon: Placed<IconWidget> & { shownImage?: Image }, value: unknown): void => {
  const images = icon.image;
  const image: Image | undefined =
    (Array.isArray(images) ? images[value === true ? 0 : (value as number)] : value && images) || undefined;
  if (!icon.isBlank && image == icon.shownImage) return;
  if (!icon.isBlank) eraseWidget(icon);
  icon.shownImage = image;
  if (!image) return;
  const x = icon.x + ((icon.width - image.width) >> 1);
  const y = icon.y + ((icon.height - image.height) >> 1);
  icon.painter.display.blit(image, x, y, image.mask || !icon.background ? "copy" : "over");
};
