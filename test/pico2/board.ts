/** Real firmware on a Pico 2 in rp2350js, wired to a simulated panel. */
import { readFileSync } from "node:fs";
import { RP2350, USBCDC } from "rp2350js";
import { findBoard } from "../../boards";
import { bundleSource } from "../../host/bundler";
import { resolveWiring } from "../../host/common/wiring";
import { Desk } from "../../host/sim/board/desk";
import { I2cUnit } from "../../host/sim/board/i2c";
import { PadFunction } from "../../host/sim/board/pads";
import { SpiUnit } from "../../host/sim/board/spi";
import { createPanel } from "../../host/sim/models";
import { readElf } from "./elf";
import { mendConditionalPull, replaceRoutines, step } from "./stand-ins";

export const ELF_VARIABLES = { kaluma: "LCM_KALUMA_PICO2_ELF", espruino: "LCM_ESPRUINO_PICO2_ELF" };

const HZ = 150e6;
const FLASH_START = 0x10000000;
const PROGRAM_OFFSET = 0x100000;
const Page = { RESETS: 0x40020, SPI: [0x40080, 0x40088], I2C: [0x40090, 0x40098] };
const ResetBit = { I2C0: 4, SPI0: 18 };
const LIMIT_NS = 20e9;
const FINISHED = "@finished";
/** Long waits are spun out in JavaScript. Once the pins have rested this long, each cycle counts several times. */
const Hurry = { AFTER_NS: 8e6, FACTOR: 16 };

/** How each runtime keeps its program, and the console line that runs it without a reset of the chip. */
const STORES = {
  kaluma: { command: ".load\r", format: (code) => Buffer.from(`${code}\0`) },
  espruino: {
    command: "\x10load()\n",
    format: (code) => {
      const header = Buffer.alloc(32);
      header.writeUInt32LE(Buffer.byteLength(code));
      header.write(".bootcde", 4);
      return Buffer.concat([header, Buffer.from(code)]);
    },
  },
};

export class Pico2 {
  readonly desk = new Desk(findBoard("pico2"));
  readonly chip = new RP2350({ coreArch: "arm" });
  readonly panel;
  private readonly runtime;
  private readonly usb = new USBCDC(this.chip.usbCtrl);
  private output = "";
  private lastEdgeNs = 0;

  /** `wiring` is the content of a wiring file. The firmware boots up to its console. */
  constructor(runtime, wiring) {
    const { chip, desk } = this;
    this.runtime = runtime;
    const ignore = () => {};
    chip.logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };
    chip.clkSys = chip.clkPeri = HZ;
    const elf = readElf(readFileSync(process.env[ELF_VARIABLES[runtime]]));
    replaceRoutines(chip, elf);
    for (const { storedAt, content } of elf.segments) chip.flash.set(content, storedAt - FLASH_START);
    mendConditionalPull(chip);
    this.wireUp();

    let connected = false;
    this.usb.onDeviceConnected = () => (connected = true);
    this.usb.onSerialData = (bytes) => (this.output += Buffer.from(bytes).toString("latin1"));
    this.runUntil(() => connected);

    const [resolved] = resolveWiring(wiring, "wiring", desk.board);
    this.panel = createPanel(resolved.module, { bus: resolved.bus });
    desk.connect(this.panel, resolved);
    desk.clock.release();
  }

  /** Uploads a program, runs its top level, and gives the lines that it printed with a leading "=". */
  upload(source) {
    const { command, format } = STORES[this.runtime];
    const { code } = bundleSource(`${source};console.log("${FINISHED}")`, this.runtime);
    this.chip.flash.fill(0xff, PROGRAM_OFFSET, PROGRAM_OFFSET + 0x40000).set(format(code), PROGRAM_OFFSET);
    this.output = "";
    for (const byte of Buffer.from(command)) this.usb.sendSerialByte(byte);
    // An error's report may quote the source, where the word has no line end.
    const finished = () => this.output.includes(`${FINISHED}\r`);
    this.runUntil(() => finished() || /Error.*\n/.test(this.output));
    if (!finished()) throw new Error(this.output);
    return [...this.output.matchAll(/= ([ -~]*)/g)].map(([, line]) => line);
  }

  /** The emulator's SPI and I2C units move no pins, so the simulator's take their place. */
  private wireUp() {
    const { chip, desk } = this;
    const replace = (pages, Unit) => pages.map((page) => (chip.peripherals[page] = new Unit(chip, desk.clock)));
    const spi = replace(Page.SPI, SpiUnit);
    const i2c = replace(Page.I2C, I2cUnit);
    const resets = chip.peripherals[Page.RESETS];
    const write = resets.writeUint32.bind(resets);
    resets.writeUint32 = (offset, value) => {
      write(offset, value);
      for (const index of offset ? [] : [0, 1]) {
        if (value & (1 << (ResetBit.SPI0 + index))) spi[index].reset();
        if (value & (1 << (ResetBit.I2C0 + index))) i2c[index].reset();
      }
    };
    desk.pads.forEach((pad, pin) => {
      const [{ miso, sck, mosi }, { sda, scl }] = [spi[(pin >> 3) & 1], i2c[(pin >> 1) & 1]];
      const lines = {
        [PadFunction.SPI]: [miso, undefined, sck, mosi][pin & 3],
        [PadFunction.I2C]: pin & 1 ? scl : sda,
      };
      pad.bind(
        chip.gpio[pin] as never,
        (selected) => lines[selected],
        () => (this.lastEdgeNs = desk.clock.nanos),
      );
    });
  }

  private runUntil(reached) {
    const { chip } = this;
    const { clock } = this.desk;
    const end = clock.nanos + LIMIT_NS;
    while (!reached()) {
      if (clock.nanos > end) throw new Error(`no answer in ${LIMIT_NS / 1e9} s, after: ${this.output}`);
      const resting = clock.nanos - this.lastEdgeNs > Hurry.AFTER_NS;
      const { lastEdgeNs } = this;
      const cycleNs = ((resting ? Hurry.FACTOR : 1) * 1e9) / HZ;
      for (let count = 2000; count-- && (!resting || lastEdgeNs === this.lastEdgeNs);) {
        const cycles = step(chip);
        if (chip.pio[0].stopped && chip.pio[1].stopped) clock.advanceTo(clock.nanos + cycles * cycleNs);
        else this.stepPio(cycles, cycleNs);
        chip.clock.tick(cycles * cycleNs);
      }
    }
  }

  private stepPio(cycles, cycleNs) {
    const { clock } = this.desk;
    while (cycles--) {
      clock.advanceTo(clock.nanos + cycleNs);
      this.chip.pio[0].step();
      this.chip.pio[1].step();
    }
  }
}
