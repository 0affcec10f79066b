/** The shape of a catalogue entry. Every figure comes from the module's sheet unless its file says otherwise. */

export type Controller = "st7066" | "st7032" | "st7571" | "uc1604" | "sbn1661";
export type BusName = "4bit" | "8bit" | "i2c" | "spi" | "spi4" | "spi3" | "8080" | "6800";

export type PinRole =
  | "ground"
  | "supply"
  | "contrast"
  | "capacitor"
  | "backlight"
  | "unused"
  | "reset"
  | "select"
  | "register"
  | "strobe"
  | "direction"
  | "clock"
  | "data"
  | "strap";

export interface ModulePin {
  readonly number: number;
  readonly symbol: string;
  readonly role: PinRole;
  readonly aliases?: readonly string[];
  readonly description: string;
}

export interface Range {
  readonly min: number;
  readonly typical: number;
  readonly max: number;
}

/** How one interface uses the logic pins. A logic pin that is named nowhere stays open. */
export interface BusPins {
  /** Pins that must reach the board, each with the level that it rests at. */
  readonly signals: Readonly<Record<string, 0 | 1>>;
  /** Pins that are tied to this level unless they reach the board. */
  readonly tied: Readonly<Record<string, 0 | 1>>;
}

export interface CharacterGlass {
  readonly kind: "character";
  readonly cols: number;
  readonly rows: number;
  /** The DDRAM address of each run of cells, in reading order. A split row has two runs. */
  readonly addresses: readonly number[];
  /** Where the options name an HD44780's character ROM. */
  readonly rom?: "A00" | "A02";
}

export interface GraphicGlass {
  readonly kind: "graphic";
  readonly width: number;
  readonly height: number;
  readonly levels: 2 | 4;
}

export interface Module {
  /** The name that `require` and `--module` take. */
  readonly name: string;
  readonly title: string;
  readonly controller: Controller;
  /** Set where a PCF8574 sits between the header and the controller. */
  readonly backpack?: true;
  /** Where the options describe the backpack: what P0 to P7 drive, and the level that lights the backlight. */
  readonly expander?: { readonly outputs: readonly string[]; readonly lightOn: 0 | 1 };
  /** Set for compatible glass: the Gi Far module whose figures stand in for a sheet. */
  readonly basedOn?: string;
  readonly glass: CharacterGlass | GraphicGlass;
  /** On negative glass a driven dot is bright. */
  readonly negative: boolean;
  readonly tint: "blue" | "gray" | "white";
  /** Millimetres, across and down. */
  readonly dotSize: readonly [number, number];
  readonly dotPitch: readonly [number, number];
  readonly supplyVolts: Range;
  /** The lowest voltage that the logic pins read as high, at the typical supply. */
  readonly logicHighVolts: number;
  readonly driveVolts: Range;
  readonly duty: number;
  readonly bias: number;
  readonly backlight: { readonly colour: "white" | "yellow-green"; readonly volts: number; readonly milliamps: number };
  readonly pins: readonly ModulePin[];
  /** `busNames` lists them with the default first. */
  readonly buses: Readonly<Partial<Record<BusName, BusPins>>>;
}
