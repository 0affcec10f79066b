import { spawn } from "node:child_process";
import { once } from "node:events";
import { LCM } from "../bundler/project";

/** Runs `lcm play`, or another command that serves, on a free port while `body` uses its URL. */
export async function withPlayCommand(body, command = "play") {
  const child = spawn(process.execPath, [...LCM, command, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
    await body(/http:\/\/127\.0\.0\.1:\d+\//.exec(String(line))[0]);
  } finally {
    child.kill();
  }
}
