import type { GraphicDisplay } from "../../../types/display";

/** Kaluma needs nothing before the first text. */
export const reserve: (display: GraphicDisplay) => void = () => {};
