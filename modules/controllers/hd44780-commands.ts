/** The instructions that the ST7066U and the ST7032 share with the HD44780. */
export const enum Hd44780 {
  Clear = 0x01,
  Home = 0x02,
  EntryMode = 0x04,
  Increment = 0x02,
  Control = 0x08,
  DisplayOn = 0x04,
  CursorOn = 0x02,
  BlinkOn = 0x01,
  Shift = 0x10,
  WholeDisplay = 0x08,
  Rightwards = 0x04,
  FunctionSet = 0x20,
  EightBits = 0x10,
  TwoLines = 0x08,
  CgramAddress = 0x40,
  DdramAddress = 0x80,
  SecondLine = 0x40,
  /** In two-line mode. In one-line mode, the line has all the cells. */
  LineLength = 40,
  Cells = 80,
  /** Clear and Home take 2.16 ms at the slowest clock. */
  SlowMs = 2.2,
  PowerUpMs = 40,
}
