import type { CharacterDisplay, GraphicDisplay } from "./display";
import type { CharacterControls, DriveControls, GraphicControls } from "./lcm-controls";
import type { ReadMethods } from "./lcm-read";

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

type OwnMethod<Name extends Chip> = Chips[Name]["settings" | "methods"];

/** The methods of lcm-controls and lcm-read that a controller cannot serve. */
export type MissingMethod<Name extends Chip> =
  Exclude<OwnMethod<Chip>, OwnMethod<Name>> | keyof (Name extends GraphicChip ? CharacterControls : GraphicControls);

/** The options that only other controllers have. */
export type MissingOption<Name extends Chip> = Exclude<Chips[Chip]["options"], Chips[Name]["options"]>;

/** No display is of both kinds, so a method that needs this as its `this` cannot be called. */
export type AnotherModule = CharacterDisplay & GraphicDisplay;

/** A method that the module lacks. It still fits `DriveControls` and the like, so that a program may name those types. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` converts both ways
export type Refusal = (this: AnotherModule, ...values: any[]) => any;

type Narrowed<Methods, Lacking> = Methods extends (DriveControls & CharacterControls & GraphicControls) | ReadMethods
  ? Omit<Methods, keyof Lacking> & Pick<Lacking, keyof Lacking & keyof Methods>
  : Methods;

/** What `use` adds to a module that is `Lacking` some methods. Only lcm-controls and lcm-read lose any. */
export type Offered<Methods, Lacking> = unknown extends Lacking
  ? Methods
  : Narrowed<Methods, Lacking> extends infer Result extends Methods
    ? Result
    : never;
