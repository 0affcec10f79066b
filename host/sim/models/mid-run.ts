/** What is assumed of a chip whose start-up a recording has missed. */
import type { CharacterGlass, Controller, GraphicGlass } from "../../../modules/catalogue";
import type { MidRun } from "../panel";
import type { Chip, Surroundings } from "./chips/chip";

interface Assumption {
  /** A start-up that leaves the glass on, upright and within its sheet. */
  commands(surroundings: Surroundings): readonly number[];
  /** The names of the instructions that together set the address. */
  readonly addressing: readonly RegExp[];
}

const CELL_ADDRESS = [/Clear display|Return home|Set \w+ address/];
const PAGE_AND_COLUMN = [/page address|reset/i, /column address|reset/i];
const ST7571_LINES = 128;
const MOST_BOOSTED_VOLTS = 3.5;

const ASSUMPTIONS: Readonly<Record<Controller, Assumption>> = {
  st7066: {
    commands: ({ module }) => [(module.glass as CharacterGlass).addresses.length > 1 ? 0x38 : 0x30, 0x0c],
    addressing: CELL_ADDRESS,
  },
  st7032: {
    commands: ({ supplyVolts }) => {
      const drive = supplyVolts > MOST_BOOSTED_VOLTS ? [0x51, 0x78, 0x6a] : [0x56, 0x70, 0x6c];
      return [0x39, ...drive, 0x38, 0x0c];
    },
    addressing: CELL_ADDRESS,
  },
  st7571: {
    commands: ({ module }) => {
      const { height } = module.glass as GraphicGlass;
      const scan = [0xc8, 0x44, ST7571_LINES - height, 0x48, height];
      return [...scan, 0xab, 0x26, 0x81, 45, 0x2c, 0x2e, 0x2f, 0xaf];
    },
    addressing: PAGE_AND_COLUMN,
  },
  uc1604: { commands: () => [0x81, 151, 0xc4, 0xaf], addressing: PAGE_AND_COLUMN },
  sbn1661: { commands: () => [0xaf], addressing: PAGE_AND_COLUMN },
};

export function resumeRun(chips: readonly Chip[], surroundings: Surroundings, midRun: MidRun): void {
  const { commands, addressing } = ASSUMPTIONS[surroundings.module.controller];
  surroundings.log.muted = true;
  for (const chip of chips) chip.resume(commands(surroundings), addressing, midRun);
  surroundings.log.muted = false;
}
