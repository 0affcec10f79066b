/** A text that is too long for its room. It rests, moves on by characters until its end is in sight, rests, and starts again. */
import { isInsideCharacter } from "./characters";
import type { Ruler } from "./types";

/** Liquid crystal smears at a faster pace. */
export const TICK_MS = 300;
const REST_TICKS = 3;

export interface Ticker {
  /** Where the text in sight starts. */
  offset: number;
  ticksToRest: number;
}

export const createTicker = (): Ticker => ({ offset: 0, ticksToRest: REST_TICKS });

export const advanceTicker = (ticker: Ticker, ruler: Ruler, text: string, room: number): void => {
  const isAtEnd = (): boolean => ruler(text.substr(ticker.offset)) <= room;
  if (ticker.ticksToRest) ticker.ticksToRest--;
  else if (isAtEnd()) Object.assign(ticker, createTicker());
  else {
    do ticker.offset++;
    while (isInsideCharacter(text, ticker.offset));
    if (isAtEnd()) ticker.ticksToRest = REST_TICKS;
  }
};
