import { require } from "tsx/cjs/api";

export default require("./tools/build/bundles.ts", import.meta.url).bundles(process.env.LCM_ONLY);
