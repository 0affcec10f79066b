/** What a bundle knows of the boards: `BoardKind` in modules/display/types.ts. */
import { type Board, boards, chips, type Runtime } from "../../boards";
import { busNames, type Module } from "../../modules/catalogue";
import type { Unit } from "../../modules/bus/types";
import type { BoardKind } from "../../modules/display/types";

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

function unitsOf(module: Module, board: Board, runtime: Runtime): Unit[] {
  const [bus] = busNames(module);
  const lacking = (bus === "i2c" && board.noI2c?.[runtime]) || [];
  const offered = (pins: Unit[0]): Unit[0] => pins.filter((pin) => !lacking.includes(pin));
  const units = bus === "i2c" ? board.i2c : bus.startsWith("spi") ? board.spi : [];
  return units.map(({ clock, data }) => [offered(clock), offered(data)]);
}

/** One for each set of pins and each chip. `linesOn` gives the packed pins of the module's buses. */
export function boardKinds(module: Module, runtime: Runtime, linesOn: (board: Board) => string[]): BoardKind[] {
  const running = boards.filter((board) => board.ids[runtime]);
  const akin = (board: Board): Board[] =>
    running.filter((other) => other.wiring === board.wiring && other.chip === board.chip);
  const buses = busNames(module);
  return unique(running.map((board) => akin(board)[0])).map((board) => {
    const { mhz, processor, loopCycles, gpioSet, gpioClear, firstSpi, spiStride } = chips[board.chip];
    const spare = unique(akin(board).flatMap(({ gpio }) => gpio.filter((pin) => !board.gpio.includes(pin))));
    const hasKernel = runtime === "espruino" && buses[0] !== "i2c";
    return {
      boardIds: unique(akin(board).map(({ ids }) => ids[runtime]!)),
      standIns: boards
        .filter((other) => other.wiring === board.wiring)
        .map(({ name }) => name)
        .join(),
      processor: processor[runtime]!,
      mhz,
      chip: {
        ...(hasKernel && { loopCycles, gpioSet, gpioClear }),
        ...(hasKernel && buses[0].startsWith("spi") && { firstSpi, spiStride }),
      },
      usable: board.gpio.join(),
      spare: spare.map((pin) => `,${pin}`).join(""),
      lines: linesOn(board),
      units: unitsOf(module, board, runtime),
    };
  });
}
