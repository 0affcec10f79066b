/** What tests add to a simulation: other chips on its buses, and ways to read and assert the glass. */
import { type CoreOptions, SimulationCore } from "../core";
import type { Panel } from "../panel";
import { renderPng } from "../render/png";
import { checkKeys, checkWhole } from "./checks";
import { type Device, type DeviceDescription, Devices } from "./devices";
import type { Art, Box } from "./glass/art";
import { glassArt, GlassAssertions, type SnapshotOptions } from "./glass/assertions";
import { glassText } from "./glass/characters";
import { type Stubs, stubSources } from "./stubs";

export interface KitOptions extends CoreOptions, SnapshotOptions {
  /** Chips on the board's buses, as `addDevice` takes them. */
  readonly devices?: DeviceDescription | readonly DeviceDescription[];
  /** The devices' name in error messages. */
  readonly devicesName?: string;
  /** What takes the place of modules that the program requires. */
  readonly stubs?: Stubs;
}

export interface PanelOption {
  /** One of `panels`: the first by default. */
  readonly panel?: Panel;
}

/** A part of the glass, in dots. A size that is left out reaches to the edge. */
export interface Region extends Partial<Box>, PanelOption {}

const REGION_KEYS = ["x", "y", "width", "height"];
const LARGEST_SCALE = 32;

export class TestKit extends SimulationCore {
  private readonly chips = new Devices(this);

  constructor(private readonly kitOptions: KitOptions) {
    super(kitOptions);
    if (kitOptions.devices !== undefined) this.chips.addAll(kitOptions.devices, kitOptions.devicesName ?? "devices");
  }

  /** The simulated chips, in the order in which they were added. */
  get devices(): readonly Device[] {
    return this.chips.list;
  }

  /** Puts a simulated chip on an I2C or SPI bus. */
  addDevice(description: DeviceDescription): Device {
    return this.chips.add(description);
  }

  override run(ms?: number): boolean {
    return this.withDevices(() => super.run(ms));
  }

  override wait(ms: number): void {
    this.withDevices(() => super.wait(ms));
  }

  override evaluate<Value = unknown>(code: string, limitMs?: number): Value {
    return this.withDevices(() => super.evaluate<Value>(code, limitMs));
  }

  /** The glass, or a part of it, with a mark for each dot: `.` and `#`, and `-` and `+` for light and dark gray. */
  override ascii(region: Region = {}): string {
    return glassArt(this.chosen("ascii", region, REGION_KEYS), region);
  }

  /** Character glass as text, with a line for each row. */
  text(options: PanelOption = {}): string {
    return glassText(this.chosen("text", options, []));
  }

  /** The glass as a PNG file. `scale` is the pixels from one dot to the next. */
  png(options: PanelOption & { readonly scale?: number } = {}): Uint8Array {
    const panel = this.chosen("png", options, ["scale"]);
    if (options.scale !== undefined) checkWhole("scale", options.scale, 1, LARGEST_SCALE);
    return renderPng(panel.module, panel.glass(), options);
  }

  /** Throws unless the glass shows the art: at `x` and `y`, or else at the top left with the rest blank. */
  assertGlass(art: Art, place: Omit<Region, "width" | "height"> = {}): void {
    this.assertions(this.chosen("assertGlass", place, ["x", "y"])).art(art, place);
  }

  /** Throws unless character glass reads so. */
  assertText(text: Art, options: PanelOption = {}): void {
    this.assertions(this.chosen("assertText", options, [])).text(text);
  }

  /** Throws unless the glass, or a part of it, is as in the file `NAME.txt` of the snapshots' folder. */
  assertSnapshot(name: string, region: Region = {}): void {
    this.assertions(this.chosen("assertSnapshot", region, REGION_KEYS)).snapshot(name, region);
  }

  protected bundleOptions(): { stubs: Record<string, string> } {
    const { stubs = {}, firmware } = this.kitOptions;
    return { stubs: stubSources(this, stubs, Boolean(firmware)) };
  }

  private withDevices<Result>(action: () => Result): Result {
    try {
      return action();
    } finally {
      this.chips.rethrow();
    }
  }

  private chosen(method: string, options: PanelOption, keys: readonly string[]): Panel {
    checkKeys(method, options, [...keys, "panel"]);
    return options.panel ?? this.panel;
  }

  private assertions(panel: Panel): GlassAssertions {
    const [violation] = panel.report().violations;
    const remark = this.error
      ? `The program threw: ${this.error.message}`
      : violation && `The panel saw a violation: ${violation.message}`;
    return new GlassAssertions(panel, this.kitOptions, remark);
  }
}
