// Written by lcm font.
module.exports = {
  format: 1,
  height: 8,
  baseline: 8,
  codes: [70, 72, 76],
  widths: [10, 10, 10],
  data: "Y3c2CDZ3YwAAADB4no+ceDwAAAB4f3lJeX94AAAA",
};
