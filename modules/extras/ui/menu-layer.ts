/** A menu of lcm-menu as a screen. It rests while a pop-up is over it. */
import type { HostableMenu } from "../menu/types";
import type { Context, Layer } from "./types";

export const makeLayer = (context: Context, menu: HostableMenu & Layer): void => {
  const painter = context.painter;
  const drawChanges = menu.hostedBy({
    requestFrame: painter.requestFrame,
    later: painter.later,
    useFont: painter.useFont,
    writeCells: painter.glass.writeCells,
    leave: () => context.leave(menu),
  });
  menu.setInSight = (_, isOnTop) => (isOnTop ? menu.show() : menu.hide());
  menu.drawLayer = (erased, covers) => (erased || !covers.length) && drawChanges(!!erased);
};
