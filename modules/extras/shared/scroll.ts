/** How lcm-controls and lcm-console share the hardware scroll. */
import type { GraphicCore } from "../../extension";

export interface ViewedCore extends GraphicCore {
  /** An extra that has scrolled the glass itself undoes that here, as the controls are about to take over. */
  beforeView?: () => void;
}

export const enum Kept {
  /** The name under which the core keeps the commands of any view but the plain one. */
  View = "scanned",
}
