/** The playground's examples, and the one text that it makes of each. */
import { join } from "node:path";
import { DIST } from "../../host/bundler/built";
import { firstProgramName } from "../../host/playground/library";
import { readBuiltFiles, readLibrary } from "../../host/playground/packaging/contents";
import { bundle } from "../../host/playground/worker/bundle";
import { ROOT } from "../bundler/project";

const library = readLibrary(join(ROOT, "examples"));

/** The first programs differ only in their glass, so one of each kind stands for them. */
const FIRST_PROGRAMS = ["gfg192065b", "gfc1602g"].map(firstProgramName);

export const EXAMPLES = library.examples.filter(
  ({ name, group }) => group === "Examples" || FIRST_PROGRAMS.includes(name),
);

/** For tests that take long for each example. */
export const sampleOf = (...names) =>
  EXAMPLES.filter(({ name }) => process.env.LCM_ALL_EXAMPLES || names.includes(name));

export const downloadOf = ({ name, text, files }, runtime) =>
  bundle({ program: { name, text }, runtime, files: { ...library.files, ...files } }, readBuiltFiles(DIST));
