export type Box = readonly [x: number, y: number, width: number, height: number];

/** Where the pixel (across, down) of a text lies on the glass, when the text is turned within a box. */
export const pointInBox = (box: Box, turns: number, across: number, down: number): [x: number, y: number] => {
  const x = turns & 1 ? down : across;
  const y = turns & 1 ? across : down;
  return [box[0] + (turns % 3 ? box[2] - 1 - x : x), box[1] + (turns > 1 ? box[3] - 1 - y : y)];
};
