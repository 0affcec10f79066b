/** Safe to load in a browser. The PNG and GIF encoders are in files of their own. */
export { renderRgba, type RenderOptions, type RgbaImage } from "./rgba";
export { asciiArt, terminalArt, type TerminalOptions } from "./text";
