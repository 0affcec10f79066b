// Written by lcm image.
module.exports = {
  format: 1,
  width: 18,
  height: 13,
  levels: 2,
  data: "AAB8ln8Fe4Y9AlUKAZSAAAAAAAAAAQANDAQOBg8DBwEBAAAA",
  mask: "AAD8/v////////////78AAAAAAABAwcPDw8PDw8PBwMBAAAA"
};
