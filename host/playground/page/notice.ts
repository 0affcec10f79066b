/** The bar below the buttons, for one message at a time. On a narrow screen it floats over the page. */
import { byId, setText } from "./dom";

export type Tone = "busy" | "good" | "bad";

/** `fraction` shows a progress bar. */
export function notify(tone: Tone, text: string, fraction?: number): void {
  const progress = byId<HTMLProgressElement>("progress");
  byId("notice").className = tone;
  setText(byId("notice-text"), text);
  byId("link").hidden = true;
  progress.hidden = fraction === undefined;
  progress.value = fraction ?? 0;
}

/** A message about work in progress stays. */
export function clearNotice(): void {
  if (byId("notice").className === "busy") return;
  byId("notice").className = "";
  setText(byId("notice-text"), "");
  byId("link").hidden = true;
}

/** A link holds the program as it was when the link was made. */
export function dropLink(): void {
  if (!byId("link").hidden) clearNotice();
}
