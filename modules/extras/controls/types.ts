/** What the controls of one character module share. Each function comes with the first call of its group's methods. */
export interface TextState {
  backwards?: boolean;
  doubled?: boolean;
  /** Points the controller at the cursor, if that is visible. */
  placeCursor?: () => void;
  /** Lets `put` write one cell, and moves the cursor on. It is set while text runs backwards or scrolls. */
  step?: (put: () => void) => void;
  /** The controller is about to undo the shift by itself. */
  forgetShift?: () => void;
  undoShift?: () => void;
}
