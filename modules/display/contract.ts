/** What both sides of the contract for extras carry. */
import { fail } from "../hal/errors";
import type { Core } from "./types";

/** It rises when a member or a hook that docs/extras.md lists changes its meaning, or goes. */
export const CONTRACT = 1;

/** Throws after `close`. Otherwise tells whether the panel can be sent anything. */
export const isUp = (core: Core): boolean | undefined => (core.closed ? fail("the display is closed") : core.up);
