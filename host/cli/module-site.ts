/** What `lcm serve` offers: the playground, which makes one text of a whole program, and the single modules. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runtime } from "../../boards";
import { sizedNames } from "../../modules/catalogue";
import { builtNames, DIST, standaloneFile } from "../bundler/built";
import { PLAYGROUND, playgroundSite } from "./playground-site";
import type { Resource } from "./static-server";

/** The Web IDE is a public page that fetches from this machine, which a browser allows only with these. */
export const IDE_HEADERS: Readonly<Record<string, string>> = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": "GET, HEAD, OPTIONS",
  "Access-Control-Allow-Headers": "*",
  "Access-Control-Allow-Private-Network": "true",
};

const HTML = "text/html; charset=utf-8";

function modulesPage(names: string[]): string {
  const link = (path: string): string => `<td><a href="${path}">${path}</a></td>`;
  const rows = names.map(
    (name) => `<tr><th>${name}</th>${link(`${name}.min.js`)}${link(`kaluma/paste/${name}.js`)}</tr>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>gifar-lcm modules</title>
<style>body { font-family: sans-serif } th, td { padding: 0.2em 2em 0.2em 0; text-align: left }</style>
<h1>gifar-lcm modules</h1>
<p>These files serve a program that is one file. <a href="index.html">The playground</a> takes any program, with its fonts
and images, and copies it as one text for either Web IDE.</p>
<table>
<tr><th>Module</th><th>Espruino: require it</th><th>Kaluma: paste it above the program</th></tr>
${rows.join("\n")}
</table>
`;
}

/** The IDE asks for `.min.js` first, and does not minify such a file again. */
function espruinoPaths(name: string): string[] {
  return [`${name}.js`, `${name}.min.js`, `espruino/${name}.js`, `espruino/${name}.min.js`];
}

export function moduleSite(): Map<string, Resource> {
  const names = builtNames();
  const resources = playgroundSite();
  const front = readFileSync(join(PLAYGROUND, "index.html"), "utf8");
  resources.set("/index.html", {
    text: front.replace("</nav>", '<a href="modules.html">Single modules</a></nav>'),
    type: HTML,
  });
  resources.set("/modules.html", { text: modulesPage(names), type: HTML });
  for (const name of names) {
    for (const path of espruinoPaths(name)) {
      resources.set(`/${path}`, { file: join(DIST, "espruino", `${name}.js`) });
    }
    for (const path of [`kaluma/${name}.js`, `kaluma/paste/${name}.js`])
      resources.set(`/${path}`, { file: join(DIST, path) });
  }
  for (const name of sizedNames().filter((sized) => !names.includes(sized))) {
    const sized = (runtime: Runtime): Resource => ({
      type: "text/javascript; charset=utf-8",
      get text() {
        return standaloneFile(name, runtime);
      },
    });
    for (const path of espruinoPaths(name)) resources.set(`/${path}`, sized("espruino"));
    resources.set(`/kaluma/${name}.js`, sized("kaluma"));
  }
  return resources;
}
