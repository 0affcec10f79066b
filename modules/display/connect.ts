/** Makes a module's `connect`. @startup */
import { fail } from "../hal/errors";
import { boardId } from "../hal/system";
import type { Connect } from "../types/display";
import type { Glass, Panel } from "./types";

type Ready<Public> = (display: Public) => void;

/** The options may be left out. */
export const connector = <Public, Options>(
  panel: Panel<Glass>,
  open: (options: Options, ready?: Ready<Public>) => Public,
): Connect<Public, Options> => {
  // The other boards' data need not stay in memory.
  const own = panel.boardKinds.filter((kind) => kind.boardIds.includes(boardId()));
  if (own.length) panel.boardKinds = own;
  return (options?: Options | Ready<Public>, ready?: Ready<Public>) => {
    if (typeof options == "function") {
      ready = options as Ready<Public>;
      options = undefined;
    }
    if (ready && typeof ready != "function") fail("ready must be a function");
    return open((options == null ? {} : options) as Options, ready);
  };
};
