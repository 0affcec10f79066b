/** `npx tsx test/sim/record-answers.ts` asks both firmwares the questions of answers.ts, and writes data/. */
import { writeFileSync } from "node:fs";
import { firmwares } from "../support/targets";
import { answer, answersFile, questions } from "./answers";

for (const { runtime, available, create } of firmwares) {
  if (!available) throw new Error("set LCM_KALUMA_UF2, LCM_ESPRUINO_UF2 and LCM_BOOTROM");
  const simulation = create();
  const pairs = questions(runtime).map((code) => JSON.stringify([code, answer(simulation, code)]));
  writeFileSync(answersFile(runtime), `[\n${pairs.join(",\n")}\n]\n`);
}
