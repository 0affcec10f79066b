/** Screens of widgets, and pop-ups, on any glass. Places and sizes are in pixels, or in cells on a character module. */
import type { Display, GraphicDisplay, Image } from "./display";
import type { FontChoice } from "./lcm-fonts";
import type { Navigable } from "./lcm-input";
import type { Menu } from "./lcm-menu";

/** A value, or a function that gives it at each refresh. */
export type Source<Value> = Value | (() => Value);

export interface WidgetBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface WidgetBase {
  /** The name by which `set` finds it, and errors name it. */
  id?: string;
  /** 0 by default. */
  x?: number;
  /** By default it goes below the last widget at the same `x`, beside it at a greater `x`, and else below all. */
  y?: number;
  /** By default it reaches to the next widget on its right, or to the edge. */
  width?: number;
  /** By default that of its content. A dial, a plot and a custom widget reach to the foot of the glass. */
  height?: number;
  /** The level of its content: fully driven by default. */
  level?: number;
  /** The level of its box: 0 by default. */
  background?: number;
}

export interface Lettered {
  /** For `setFont` of lcm-fonts: the built-in font by default. Character modules ignore it. */
  font?: FontChoice | readonly FontChoice[];
  /** 1 to 8. */
  scale?: number;
}

/** One line of text, or a number. */
export interface TextWidget extends WidgetBase, Lettered {
  type: "text";
  /** `null`, and a number that is not finite, show as "--". */
  value?: Source<string | number | boolean | null | undefined>;
  /** Rounds a number to this many decimals. */
  decimals?: number;
  /** Follows the value as it is, so it may start with a space. */
  unit?: string;
  /** "left" by default. */
  align?: "left" | "center" | "right";
  /** `false` cuts a text that is too long. By default it moves until it has been read. */
  scroll?: boolean;
}

/** An image that comes and goes, or one of several. */
export interface IconWidget extends WidgetBase {
  type: "icon";
  /** An image or a sprite, or a list of them. */
  image: Image | readonly Image[];
  /** Whether the image shows, or which one of the list. It shows by default. */
  value?: Source<boolean | number | null | undefined>;
}

export interface Gauge extends WidgetBase {
  /** A value beyond the range stays at its end. */
  value?: Source<number | null | undefined>;
  /** 0 by default. */
  min?: number;
  /** 100 by default. */
  max?: number;
}

/** It fills from the left, or from below where it is higher than wide. On character glass it needs lcm-bars. */
export interface BarWidget extends Gauge {
  type: "bar";
}

/** A needle on a scale of 240 degrees. It needs lcm-shapes. */
export interface DialWidget extends Gauge {
  type: "dial";
  /** The marks on the scale, with those at its ends: 5 by default. */
  ticks?: number;
}

export interface PlotAxis {
  /** An end that is left out follows the values in sight. */
  min?: number;
  /** The other end. */
  max?: number;
  /** From one tick to the next: by default a round number that leaves room for the labels. */
  step?: number;
  /** Gives a tick's label. `false` leaves the labels out. */
  label?: ((value: number) => string | number) | false;
}

export interface PlotSeries {
  /** The name by which `set` and `add` find it. */
  id?: string;
  /** Points as `[x, y, x, y, …]`. What is no finite number leaves a gap. */
  value?: Source<readonly number[]>;
  /** By default the plot's. */
  level?: number;
  /** Marks each point, which tells series apart on two-level glass. */
  marks?: boolean;
}

/** Lines through points, with axes. */
export interface PlotWidget extends WidgetBase, Lettered {
  type: "plot";
  /** Later ones lie on top. */
  series: readonly PlotSeries[];
  /** With `span` in place of `min` and `max`, the axis is that long and follows the latest x, a tick at a time. */
  xAxis?: PlotAxis & { span?: number };
  /** The upright axis. */
  yAxis?: PlotAxis;
  /** Once `add` has given a series more points than this, 250 by default, the oldest quarter goes. */
  keep?: number;
}

/** A box that the program draws. */
export interface CustomWidget<Target = GraphicDisplay> extends WidgetBase, Lettered {
  type: "custom";
  /** It is drawn again when this changes. An object counts as changed each time. */
  value?: unknown;
  /** Draws into the box, which has been erased. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the program says what its value is
  draw(display: Target, box: WidgetBox, value: any): void;
}

/** The widgets that a display can show. */
export type Widget<Target = GraphicDisplay> =
  | TextWidget
  | BarWidget
  | (Target extends GraphicDisplay ? IconWidget | DialWidget | PlotWidget | CustomWidget<Target> : never);

export interface ScreenSettings {
  /** How often the functions of the widgets in sight are called: 250 by default, and 0 for only at `refresh`. */
  refreshMs?: number;
  /** The button was pressed. */
  onSelect?: () => void;
  /** The knob was turned. `up` is -1 and `down` is 1. */
  onTurn?: (steps: number) => void;
  /** Takes the place of closing the screen. */
  onBack?: () => void;
}

export interface Screen {
  /** Gives a widget or a series a new value, or a function for it. */
  set(id: string, value: unknown): void;
  /** Adds a point to a series. Without an x, it lies 1 after the last. */
  add(id: string, ...point: [y: number] | [x: number, y: number]): void;
  /** Calls the widgets' functions now. */
  refresh(): void;
}

export interface Popup {
  /** As it was given. */
  readonly title?: string;
}

export interface PopupSettings<Result extends unknown[] = []> {
  /** The heading. */
  title?: string;
  /** It is wrapped, and what does not fit moves through the last line. */
  text?: string;
  /** Called once the pop-up has closed on its answer. */
  onDone?: (...result: Result) => unknown;
  /** Called once it has closed on `back`, or on "No". */
  onCancel?: () => unknown;
}

export interface TextEntry extends PopupSettings<[text: string]> {
  /** The text to start from. */
  value?: string;
  /** The most characters: 8 by default. */
  length?: number;
  /** What the knob offers: a space, A to Z and 0 to 9 by default. */
  characters?: string;
}

export interface PinEntry extends PopupSettings<[pin: string]> {
  /** 4 digits by default. */
  length?: number;
}

export interface TimeEntry extends PopupSettings<[time: string, secondsSinceMidnight: number]> {
  /** "07:30", or with seconds "07:30:00". The answer has the same form. */
  value?: string;
}

/** Its font is that of the pop-ups. */
export interface UiSettings extends Lettered {
  /** The words on the pop-ups' buttons. */
  words?: { ok?: string; yes?: string; no?: string };
}

/** A stack of screens and pop-ups. The moves go to the one on top. */
export interface Ui<Target = GraphicDisplay> extends Navigable {
  /** Checks a list of widgets, and makes a screen of it. `open` shows it. */
  createScreen(widgets: readonly Widget<Target>[], settings?: ScreenSettings): Screen;
  /** Puts a screen or a menu on top. If it is open already, those above it close. */
  open(screen: Screen | Menu): void;
  /** Closes this screen or pop-up, by default the one on top, and calls none of its callbacks. */
  close(which?: Screen | Menu | Popup): void;
  /** Gives the screen, menu or pop-up on top. */
  top(): Screen | Menu | Popup | undefined;
  /** Shows a text until `select` or `back`. Both call `onDone`. */
  message(settings: Omit<PopupSettings, "onCancel">): Popup;
  /** Asks a question. It starts on "No", and "Yes" calls `onDone`. */
  confirm(settings: PopupSettings): Popup;
  /** Asks for a text, one character after another. */
  enterText(settings: TextEntry): Popup;
  /** Asks for digits, and shows only the one that is being chosen. */
  enterPin(settings: PinEntry): Popup;
  /** Asks for a time of day. */
  enterTime(settings: TimeEntry): Popup;
}

export interface UiMethods {
  /** Makes an empty stack of screens, which `navigate` of lcm-input can drive. */
  createUi(settings?: UiSettings): Ui<this>;
}

export function attach(display: Display): UiMethods;
export const name: string;
export const version: string;
