/** The last step of every `connect`. @startup */
import { VERSION } from "../baked";
import { registry } from "../hal/registry";
import { takePinned } from "../hal/system";
import type { Display } from "../types/display";
import { CONTRACT } from "./contract";
import { lifecycleMethods } from "./lifecycle";
import defer * as starting from "./start";
import type { Core } from "./types";

/** Adds the methods that all displays have, and starts the panel. `sendContent` sends all that the glass should show. */
export const launch = <Public extends Display>(
  core: Core,
  methods: Omit<Public, keyof Display>,
  sendContent: () => void,
  ready?: (display: Public) => void,
): Public => {
  const place = "@" + core.wiring.roles + core.options.address;
  const common = lifecycleMethods(core, sendContent);
  const display = Object.assign(methods, { core, slowPath: core.wiring.slowPath }, common) as unknown as Public;
  Object.assign(core, {
    // The pin tables can then be freed with the start-up code.
    panel: { name: core.panel.name, glass: core.panel.glass },
    version: VERSION,
    contract: CONTRACT,
    user: display,
    kept: {},
    hooks: [],
    attached: [],
    place,
    ready,
    unpin: takePinned(),
  });
  // A new connection to the same panel ends the old one.
  if (registry[place]) (registry[place] as () => void)();
  registry[place] = core.drop;
  try {
    starting.start(core, !ready);
  } catch (error) {
    core.drop();
    throw error;
  }
  return display;
};
