import type { FlashText } from "../hal/parts";
import type { Image } from "../types/display";

/** The bundler adds these members to the images of converted files, out of a program's sight. */
export interface StoredImage extends Image {
  /** Whether it is read anew at each `blit`, as keeping all frames of its animation would fill the heap. */
  readonly streamed?: boolean;
  /** On Kaluma, the text in which its data and mask lie as base64, and the places where they begin. */
  readonly flash?: FlashText;
  readonly dataAt?: number;
  readonly maskAt?: number;
}
