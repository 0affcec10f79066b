/** The kernel needs a gap in the heap. So it is loaded at the start, before the heap is in pieces. */
export { typesetterOf as reserve } from "./typesetter.espruino";
