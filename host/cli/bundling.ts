/** What `bundle` and `upload` share. */
import { Option } from "commander";
import { runtimes } from "../../boards";
import type { Bundle, Runtime } from "../bundler";

export function runtimeOption(): Option {
  return new Option("--runtime <name>", "the board's firmware").choices(runtimes).makeOptionMandatory();
}

export async function bundleAndWarn(path: string, runtime: Runtime): Promise<Bundle> {
  const bundle = (await import("../bundler/index.js")).bundleFile(path, runtime);
  for (const warning of bundle.warnings) console.error(`lcm: warning: ${warning}`);
  return bundle;
}
