/** The parallel bus of a character module: a kernel, or plain JavaScript. @startup */
import { loadKernel } from "../hal/kernel.espruino";
import { CODE, REGISTER_PIN, send, STATE, WORDS } from "../kernels/character-bus.s";
import defer * as byHand from "./character-plain";
import { kernelPins, waitLoops } from "./kernel-pins.espruino";
import { nothing, sendMethod } from "./kernel-words.espruino";
import { markSlow, UNTUNED } from "./slow-path";
import { type CharacterBus, EXECUTION_US, Role, type Wiring } from "./types";
import { addSenders } from "./words";

const CYCLE_NS = 1200;
const MOST_WORDS = 256;

const kernelWords = (wiring: Wiring): CharacterBus["sendWords"] => {
  const kernel = loadKernel(atob(CODE), STATE + WORDS + 2 * MOST_WORDS);
  const queue = new Uint16Array(kernel.memory, STATE + WORDS);
  new Int32Array(kernel.memory, STATE + REGISTER_PIN).set(
    kernelPins(wiring, CYCLE_NS, 0).concat(waitLoops(wiring, EXECUTION_US * 1e3)),
  );
  return sendMethod(queue.set.bind(queue), kernel.entry(send, "bool,int").bind(0, wiring.roles[Role.Data].length > 4));
};

export const createParallelBus = (wiring: Wiring): CharacterBus => {
  if (!wiring.mhz) markSlow(wiring, UNTUNED);
  return addSenders(
    { claim: nothing, release: nothing } as CharacterBus,
    (wiring.mhz ? kernelWords : byHand.plainWords)(wiring),
  );
};
