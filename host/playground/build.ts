/** The last step of `npm run build`. */
import { join } from "node:path";
import { DIST } from "../bundler/built";
import { buildSite } from "./packaging/site";

void buildSite(join(DIST, "playground"));
