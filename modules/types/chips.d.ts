/**
 * What each controller adds to the options and the methods that all glass of its kind has.
 * A module's declarations offer these, and the controller's code does not compile without each of its `settings`.
 */
export interface Chips {
  st7066: {
    glass: "character";
    options: "cols" | "rows" | "rom";
    settings: never;
    methods: "readStatus" | "waitReady" | "readCodes" | "readChar";
  };
  st7032: {
    glass: "character";
    options: "contrast" | "supply";
    settings: BasicSetting | "setRegulator" | "setIcons" | "setDoubleHeight" | "setSupply";
    methods: "getContrast";
  };
  st7571: {
    glass: "graphic";
    options: "contrast";
    settings: BasicSetting | "setRegulator" | "setIcons" | "setGrayShades" | "setLineInversion";
    methods: "getContrast" | "setScroll" | "setPartial";
  };
  uc1604: {
    glass: "graphic";
    options: "contrast" | "iconRow";
    settings: BasicSetting | "setTemperatureCompensation";
    methods: "getContrast" | "setScroll" | "setPartial" | "readStatus" | "readBytes";
  };
  sbn1661: {
    glass: "graphic";
    options: "strobe";
    settings: never;
    methods: "setScroll" | "readStatus" | "waitReady" | "readBytes";
  };
}

/** What every controller has that makes its own drive voltage. */
type BasicSetting = "setContrast" | "setFrameRate" | "setBias" | "setBooster";

export type Chip = keyof Chips;
export type GraphicChip = { [Name in Chip]: Chips[Name]["glass"] extends "graphic" ? Name : never }[Chip];
