/** The same scenes with other libraries, whose sources lie under LCM_PEERS. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runtime } from "../boards";
import { LINE, type Scene, TEXTS } from "./scenes";

export interface PeerScene {
  readonly program: string;
  readonly body: string;
}

/** The peers' times from which the targets were set, in the same emulator. Their graphics are 192×64 at 12.5 MHz. */
const REFERENCE_MS: Readonly<Record<Runtime, Readonly<Record<string, number>>>> = {
  kaluma: { text: 23.9, frame: 1.7, counter: 1.96, page: 5.3, sprite: 2.96, picture: 7.5 },
  espruino: { text: 37.1, frame: 8.5, counter: 9.6, page: 29.3, sprite: 11.8, picture: 34 },
};

const hasPeer = (scene: Scene): boolean => scene.module === "gfc1602g" || scene.module === "gfg192065b";

export function referenceMs(scene: Scene, runtime: Runtime): number | undefined {
  return hasPeer(scene) ? REFERENCE_MS[runtime][scene.name] : undefined;
}

const bitmaps = (field: string, bytes: string): string =>
  `function bitmap(width, height) { return { width: width, height: height, bpp: 1, ${field}: new Uint8Array(width * height / 8).fill(0x55)${bytes} }; }
   var sprite = bitmap(32, 32), picture = bitmap(192, 64); ${LINE}`;

const PEERS = {
  kaluma: {
    text: { file: "lcd/index.js", setUp: `var lcd = new peer.LCD(2, 7, [12, 13, 14, 15]); lcd.begin(); ${TEXTS}` },
    graphic: {
      file: "ssd1306/spi.js",
      setUp: `var lcd = new peer.SSD1306(), SPI = require("spi").SPI;
        lcd.setup(new SPI(0, { sck: 18, mosi: 19, miso: -1, baudrate: 12500000 }), { width: 192, height: 64, dc: 20, cs: 17 });
        var g = lcd.getContext(); g.setFillColor(0); ${bitmaps("data", "")}`,
    },
    bodies: {
      frame: "g.display();",
      counter: `g.fillRect(60, 19, 30, 8); g.drawText(60, 19, "" + (10000 + i)); g.display();`,
      sprite: "g.fillRect(i, 11, 32, 32); g.drawBitmap(i + 1, 11, sprite); g.display();",
      page: "g.clearScreen(); for (var y = 0; y < 64; y += 8) g.drawText(0, y, line); g.display();",
      picture: "g.clearScreen(); g.drawBitmap(0, 0, picture); g.display();",
    },
  },
  espruino: {
    text: {
      file: "EspruinoDocs/devices/HD44780.js",
      setUp: `var lcd = peer.connect(D2, D7, D12, D13, D14, D15); ${TEXTS}`,
    },
    graphic: {
      file: "EspruinoDocs/devices/ST7565.js",
      setUp: `SPI1.setup({ sck: D18, mosi: D19, baud: 12500000 });
        var g = peer.connect({ spi: SPI1, dc: D20, cs: D17, width: 192 }); g.setFont("6x8"); ${bitmaps("buffer", ".buffer")}`,
    },
    bodies: {
      frame: "g.flip();",
      counter: `g.clearRect(60, 19, 89, 26); g.drawString("" + (10000 + i), 60, 19); g.flip();`,
      sprite: "g.clearRect(i, 11, i + 31, 42); g.drawImage(sprite, i + 1, 11); g.flip();",
      page: "g.clear(); for (var y = 0; y < 64; y += 8) g.drawString(line, 0, y); g.flip();",
      picture: "g.drawImage(picture, 0, 0); g.flip();",
    },
  },
} as const;

const TEXT_BODY = "for (var row = 0; row < 2; row++) { lcd.setCursor(0, row); lcd.print(texts[i & 1][row]); }";

export function peerScene(scene: Scene, runtime: Runtime, folder: string): PeerScene | undefined {
  if (!referenceMs(scene, runtime)) return undefined;
  const { text, graphic, bodies } = PEERS[runtime];
  const { file, setUp } = scene.name === "text" ? text : graphic;
  const source = readFileSync(join(folder, file), "utf8");
  return {
    program: `var peer = {}; (function (exports) {\n${source}\n})(peer); ${setUp}`,
    body: bodies[scene.name as keyof typeof bodies] ?? TEXT_BODY,
  };
}
