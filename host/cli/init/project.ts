/** The files of a new project. */
import type { Runtime } from "../../../boards";
import type { Wiring } from "../../common/wiring";
import { wiringJson, wiringTable } from "../../convert/wiring/text";
import { manifest } from "./own-package";
import { mainSource, sensorPin, sensorSource, testSource } from "./sources";

export interface Project {
  /** Of its folder. */
  readonly name: string;
  readonly runtime: Runtime;
  readonly wiring: Wiring;
  readonly typescript: boolean;
}

export const ARCHIVE = `vendor/${manifest.name}-${manifest.version}.tgz`;

const TEST_TOOLS = ["mocha", "sinon"];
const TYPESCRIPT_TOOLS = ["@types/mocha", "@types/node", "@types/sinon", "tsx", "typescript"];
const LONGEST_PACKAGE_NAME = 214;

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** A project with this package's name would find itself in place of it. */
function packageName(folder: string): string {
  const words =
    folder
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join("-").slice(0, LONGEST_PACKAGE_NAME);
  return name && name !== manifest.name ? name : "display-project";
}

/** The tools have the versions that this package is tested with. */
function packageJson({ name, runtime, typescript }: Project): string {
  const program = `src/main.${typescript ? "ts" : "js"} --runtime ${runtime}`;
  const tools = [...TEST_TOOLS, ...(typescript ? TYPESCRIPT_TOOLS : [])];
  const versions = [[manifest.name, `file:${ARCHIVE}`], ...tools.map((tool) => [tool, manifest.devDependencies[tool]])];
  return json({
    name: packageName(name),
    private: true,
    scripts: {
      sim: `lcm sim ${program} --wiring wiring.json --input input.json`,
      test: typescript ? "tsc && tsc -p test && mocha" : "mocha",
      bundle: `lcm bundle ${program} -o bundle.js`,
      upload: `lcm upload ${program}`,
    },
    mocha: { ...(typescript && { require: "tsx", extension: "test.ts" }), timeout: 60_000 },
    devDependencies: Object.fromEntries(versions.sort()),
  });
}

/** The program sees the board's globals, and the tests see Node's. */
function configs({ runtime, typescript }: Project): Record<string, string> {
  const compilerOptions = {
    target: "es2020",
    lib: ["es2020"],
    module: "node20",
    types: [`${manifest.name}/globals/${runtime}`],
    resolveJsonModule: true,
    strict: typescript,
    noEmit: true,
  };
  const program = json({ compilerOptions, include: ["src"] });
  if (!typescript) return { "jsconfig.json": program };
  const forTests = { target: "es2022", lib: ["es2023"], types: ["node", "mocha"], skipLibCheck: true };
  return {
    "tsconfig.json": program,
    "test/tsconfig.json": json({ extends: "../tsconfig.json", compilerOptions: forTests, include: ["."] }),
  };
}

function readme({ name, wiring, typescript }: Project): string {
  return `# ${packageName(name)}

Shows the voltage at pin ${sensorPin(wiring)} on a ${wiring.module.title}.

| Command | What it does |
|---|---|
| \`npm install\` | Installs the tools. gifar-lcm comes from \`${ARCHIVE}\`, so keep that file with the project. |
| \`npm run sim\` | Runs the program on a simulated board, with the voltage of \`input.json\`. Add \`-- --watch\` while you edit. |
| \`npm test\` | ${typescript ? "Checks the types and runs" : "Runs"} the tests. \`npm test -- --update-snapshots\` stores their snapshots. |
| \`npm run upload\` | Sends the program to the board. |
| \`npm run bundle\` | Writes it as one file, for an IDE. |

The manual is in \`node_modules/gifar-lcm/docs\`.

## Wiring

The program, the simulator and the tests all read \`wiring.json\`. As written, it says:

\`\`\`text
${wiringTable(wiring)}\`\`\`
`;
}

/** By their paths in the project. */
export function projectFiles(project: Project): Record<string, string> {
  const ending = project.typescript ? "ts" : "js";
  return {
    "package.json": packageJson(project),
    ".npmrc":
      "# The upload tools would compile Bluetooth and serial code that lcm does not use.\nignore-scripts=true\n",
    ".gitignore": "node_modules/\ntest-results/\nbundle.js\n",
    ...configs(project),
    "README.md": readme(project),
    "wiring.json": wiringJson(project.wiring),
    "input.json": json([{ timeMs: 0, pin: sensorPin(project.wiring), value: 0.5 }]),
    [`src/main.${ending}`]: mainSource(project),
    [`src/sensor.${ending}`]: sensorSource(project),
    [`test/main.test.${ending}`]: testSource(project),
  };
}
