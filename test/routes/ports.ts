/** Local ports for the tests: a TCP server, and a pseudo-terminal in front of one. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { loadSerial } from "../../host/upload/ports";
import { project, ROOT } from "../bundler/project";

export async function tcpPort(onConnection) {
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("error", () => undefined));
    onConnection(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    name: `tcp://127.0.0.1:${server.address().port}`,
    close() {
      sockets.forEach((socket) => socket.destroy());
      server.close();
    },
  };
}

export function canUseTerminals() {
  try {
    loadSerial();
    return spawnSync("socat", ["-V"]).status === 0;
  } catch {
    return false;
  }
}

export async function terminalFor(tcp) {
  const name = join(project(), "tty");
  const socat = spawn("socat", [`pty,link=${name},rawer`, tcp.name.replace("://", ":")], { stdio: "ignore" });
  while (!existsSync(name) && socat.exitCode === null) await sleep(10);
  return { name, close: () => socat.kill() };
}

/** npm drops an optional package whose native build fails. */
export function isInstalled(name) {
  return existsSync(join(ROOT, "node_modules", name));
}
