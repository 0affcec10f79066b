/**
 * Uploads through the `espruino` package. Its command reports success whatever happens, and opens only ports that it lists itself,
 * so it is given a port that is open already.
 */
import { fork } from "node:child_process";
import { extname, join } from "node:path";
import { parseExpressionAt, type Literal } from "acorn";
import { InputError } from "../common/errors";
import { latin1 } from "./console";
import type { FromChild, ToChild } from "./espruino-child";
import { findPackage, loadPackage } from "./packages";
import type { MakersTransport, Transfer } from "./transport";

const TO_RAM = 0;
const TO_FLASH = 1;

/** Gives the commands that the package sent. */
async function send(folder: string, { board, code, toRam, progress }: Transfer): Promise<string> {
  const child = fork(join(__dirname, `espruino-child${extname(__filename)}`), { stdio: "ignore" });
  const tell = (message: ToChild): void => void child.send(message, () => undefined);
  const stop = board.connection.listen((bytes) =>
    tell({ type: "received", data: Buffer.from(bytes).toString("latin1") }),
  );
  let [commands, problem, sent, isSent] = ["", "", 0, false];
  child.on("exit", () => (problem ||= "it stopped early"));
  child.on("message", (message: FromChild) => {
    if (message.type === "write") {
      void board.write(latin1(message.data)).then(() => tell({ type: "written" }));
      if (commands) progress(Math.min((sent += message.data.length) / commands.length, 1));
    } else if (message.type === "prepared") {
      commands = message.commands;
      board.received = "";
      board.isStoring = true;
    } else if (message.type === "problem") problem ||= message.message.replace(/\n.*/s, "");
    else isSent = true;
  });
  tell({
    type: "start",
    folder,
    code,
    config: { SAVE_ON_SEND: toRam ? TO_RAM : TO_FLASH, LOAD_STORAGE_FILE: 0, SET_TIME_ON_WRITE: false },
  });
  try {
    await board.until(() => isSent || !!problem, "receiving the program");
    if (problem) throw new InputError(`${board.connection.name}: the espruino package failed: ${problem}`);
    return commands;
  } finally {
    stop();
    child.kill();
  }
}

/** The text that the package's commands write to the boot file. */
function storedText(commands: string): string {
  const literals = [...commands.matchAll(/^require\("Storage"\)\.write\("[^"]*",(".*"),[\d,]+\);$/gm)].map(
    ([, literal]) => literal,
  );
  return literals.map((literal) => (parseExpressionAt(literal, 0, { ecmaVersion: 5 }) as Literal).value).join("");
}

export function espruinoPackage(): MakersTransport {
  const folder = findPackage("espruino");
  return {
    tool: `espruino ${loadPackage<{ version: string }>(join(folder, "package.json")).version}`,
    transport: async (transfer) => latin1(storedText(await send(folder, transfer))),
  };
}
