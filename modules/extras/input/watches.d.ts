/** The runtimes' ways to watch a pin. */

declare const INPUT_PULLDOWN: number;
declare const CHANGE: number;
declare function setWatch(callback: () => void, pin: number | string, edges: number, debounceMs: number): number;
declare function setWatch(
  callback: (event: { state: boolean; data?: boolean }) => void,
  pin: number | string,
  options: { repeat: boolean; edge: "both"; debounce: number; data?: number | string },
): number;
declare function clearWatch(id: number): void;
