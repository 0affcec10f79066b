/** A `blit` with options makes an image of the result, and draws that. A small one is kept, so a sprite is cut out once. */
import type { GraphicCore } from "../../extension";
import { cacheKey } from "../../graphics/pages";
import { touch } from "../../hal/cache";
import type { GraphicDisplay } from "../../types/display";
import type { ImageMethods } from "../../types/lcm-canvas";
import defer * as making from "./variants.kaluma";
import type { WithVariants } from "./variants.kaluma";

export const blitMethod = (core: GraphicCore, plainBlit: GraphicDisplay["blit"]): ImageMethods["blit"] => {
  const key = cacheKey(core.geometry);
  return (image, x, y, how) => {
    if (typeof how != "object" || !how) return plainBlit(image, x, y, how);
    const form = image && (image as unknown as Record<string, WithVariants | undefined>)[key];
    const variants = form && form.variants;
    const name = [how.x, how.y, how.width, how.height, how.scale, how.flipX, how.flipY].join();
    const variant = variants && variants.byName[name];
    if (!variant) return making.blitAnew(core, plainBlit, image, x, y, how, name);
    touch(variants);
    plainBlit(variant, x, y, how.mode);
  };
};
