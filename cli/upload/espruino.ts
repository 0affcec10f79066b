/**
 * Uploads through the `espruino` package. Its command reports success whatever happens, and opens only ports that it lists itself,
 * so it is given a port that is open already.
 */
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { parseExpressionAt, type Literal } from "acorn";
import { InputError } from "../../sim/errors";
import { latin1, type BoardConsole } from "./console";
import { withEspruinoTools, type EspruinoTools } from "./espruino-tools";
import { findPackage, loadPackage } from "./packages";
import type { Job, ProgramError, Uploader } from "./uploader";

const TO_RAM = 0;
const TO_FLASH = 1;
const BOOT_FILE = ".bootcde";
/** What `save()` wrote for an earlier program, which would start beside the new one. */
const SAVED_IMAGE = ".varimg";
const ECHO_OFF = "\x10";
const UNCAUGHT = /^>?\s*Uncaught /;

/** Gives the package the board, and calls `onWrite` with the size of each piece that it sends. */
async function attach(tools: EspruinoTools, board: BoardConsole, onWrite: (bytes: number) => void): Promise<void> {
  const { name } = board.connection;
  tools.Core.Serial.devices.push({
    name,
    getPorts: (done) => done([{ path: name }], true),
    open(_path, opened, receive) {
      board.connection.listen((bytes) => receive(Uint8Array.from(bytes).buffer));
      opened("Ok");
    },
    write: (data, done) => void board.write(latin1(data)).then(() => onWrite(data.length)).then(done),
    close: () => undefined,
  });
  // It would download the board's description, only to announce newer firmware.
  tools.addProcessor("getURL", (request, next) => next(request.url.endsWith(".json") ? { ...request, data: "{}" } : request));
  tools.Core.Serial.startListening(() => undefined);
  let isOpen = false;
  tools.Core.Serial.open(name, () => (isOpen = true), () => undefined);
  await board.until(() => isOpen, "describing itself");
}

/** Gives the commands that the package made of the program and of any modules that it fetched. */
async function transfer(tools: EspruinoTools, { board, code, ram, progress }: Job): Promise<string> {
  let sent = 0;
  let total = Infinity;
  await attach(tools, board, (bytes) => progress(Math.min((sent += bytes) / total, 1)));
  const problems: string[] = [];
  tools.Core.Notifications.error = (message): void => void problems.push(message);
  Object.assign(tools.Config, { SAVE_ON_SEND: ram ? TO_RAM : TO_FLASH, LOAD_STORAGE_FILE: 0, SET_TIME_ON_WRITE: false });
  const commands = await new Promise<string>((done) => tools.callProcessor("transformForEspruino", code, done));
  [sent, total] = [0, commands.length];
  let isSent = false;
  board.received = "";
  tools.Core.CodeWriter.writeToEspruino(commands, () => (isSent = true));
  await board.until(() => isSent || problems.length > 0, "receiving the program");
  if (!isSent) throw new InputError(`espruino: ${problems[0]}`);
  return commands;
}

/** The text that the package's commands write to the boot file. */
function storedText(commands: string): string {
  const literals = [...commands.matchAll(/^require\("Storage"\)\.write\("[^"]*",(".*"),[\d,]+\);$/gm)].map(([, literal]) => literal);
  return literals.map((literal) => (parseExpressionAt(literal, 0, { ecmaVersion: 5 }) as Literal).value).join("");
}

async function send(folder: string, job: Job): Promise<void> {
  const commands = await withEspruinoTools(folder, (tools) => transfer(tools, job));
  if (job.ram) return;
  const { board } = job;
  const refusal = findError(board);
  if (refusal) throw new InputError(`${board.connection.name}: the board could not store the program: ${refusal.message}`);
  const check = `print("<"+"crc",E.CRC32(require("Storage").read("${BOOT_FILE}")||"")>>>0,">")`;
  const [, stored] = await board.ask(`${ECHO_OFF}${check}\n`, /<crc (\d+) >/, "checking the program");
  if (Number(stored) !== crc32(latin1(storedText(commands)))) throw new InputError(`${board.connection.name}: the program arrived damaged`);
  await board.ask(`${ECHO_OFF}require("Storage").erase("${SAVED_IMAGE}");print("<"+"load>");load()\n`, /<load>/, "starting the program");
}

function findError(board: BoardConsole): ProgramError | undefined {
  const lines = board.lines();
  const at = lines.findIndex((line) => UNCAUGHT.test(line));
  if (at < 0) return undefined;
  const trace = lines.slice(at).flatMap((line) => /^\s*at .*\.bootcde:(\d+)/.exec(line)?.[1] ?? []);
  return { message: lines[at].replace(UNCAUGHT, ""), lines: trace.map(Number) };
}

export function espruinoUploader(): Uploader {
  const folder = findPackage("espruino");
  return {
    tool: `espruino ${loadPackage<{ version: string }>(join(folder, "package.json")).version}`,
    send: (job) => send(folder, job),
    findError,
  };
}
