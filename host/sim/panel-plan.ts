import { type Board, boards } from "../../boards";
import { InputError } from "../common/errors";
import { boardNamed, busNamed, defaultWiring, moduleNamed, resolveWiring, type Wiring } from "../common/wiring";
import { asStated } from "./stated-glass";

export interface PanelChoice {
  /** A catalogue name. Without it, the wiring names the panel, or else the program's `require`. */
  readonly module?: string;
  readonly bus?: string;
  readonly board?: string;
  /** The content of a wiring file: one panel or several. Without it, the board's default wiring applies. */
  readonly wiring?: unknown;
  /** The wiring's name in error messages. */
  readonly wiringName?: string;
}

/** Fills in what a wiring entry leaves out. `module` also overrides, so that a wiring can serve compatible glass. */
function withChoice(entry: unknown, { module, bus }: PanelChoice, alone: boolean): unknown {
  if (typeof entry !== "object" || !entry || Array.isArray(entry)) return entry;
  const keyOf = (name: string): string | undefined => Object.keys(entry).find((key) => key.toLowerCase() === name);
  return {
    ...entry,
    ...(module !== undefined && (alone || !keyOf("module")) && { [keyOf("module") ?? "module"]: module }),
    ...(bus !== undefined && alone && !keyOf("bus") && { bus }),
  };
}

/** Decides which panels are on the desk, and how they are wired. The driver has no say in the wiring. */
export class PanelPlan {
  readonly board: Board;
  private readonly given?: Wiring[];

  constructor(private readonly choice: PanelChoice) {
    const { wiring, wiringName = "wiring", module, bus } = choice;
    const board = choice.board === undefined ? undefined : boardNamed(choice.board);
    const named = module === undefined ? undefined : moduleNamed(module);
    if (wiring !== undefined) {
      const entries = Array.isArray(wiring)
        ? wiring.map((entry) => withChoice(entry, choice, wiring.length === 1))
        : withChoice(wiring, choice, true);
      const all = resolveWiring(entries, wiringName, board);
      const first = named ? all.find((each) => each.module.name === named.name) : all[0];
      if (!first) throw new InputError(`${wiringName}: none of its panels is a ${module}`);
      if (board && first.board !== board)
        throw new InputError(`${wiringName}: it is for the board ${first.board.name}, not ${board.name}`);
      if (bus !== undefined && busNamed(first.module, bus) !== first.bus)
        throw new InputError(`${wiringName}: it is for the bus ${first.bus}, not ${bus}`);
      this.given = [first, ...all.filter((each) => each !== first)];
    }
    this.board = this.given?.[0].board ?? board ?? boards[0];
  }

  /** `required` are the catalogue modules that the program asks for, and `code` is its text. */
  wirings(required: readonly string[], code = ""): Wiring[] {
    if (this.given) return this.given;
    const names = this.choice.module === undefined ? required : [this.choice.module];
    if (names.length > 1)
      throw new InputError(
        `the program requires ${names.join(" and ")}: name one module, or give a wiring for several panels`,
      );
    return names.map((name) => defaultWiring(asStated(moduleNamed(name), code), this.board, this.choice.bus));
  }
}
