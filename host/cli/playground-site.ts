/** The built playground, for `lcm play` and `lcm serve`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../bundler/built";
import { InputError } from "../common/errors";
import { filesUnder, type Resource } from "./static-server";

export const PLAYGROUND = join(DIST, "playground");

export function playgroundSite(): Map<string, Resource> {
  if (!existsSync(join(PLAYGROUND, "index.html")))
    throw new InputError('the playground is not built; run "npm run build"');
  return filesUnder(PLAYGROUND);
}
