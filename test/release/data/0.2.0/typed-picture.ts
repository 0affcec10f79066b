// Written by lcm image.
export default {
  format: 1,
  width: 14,
  height: 11,
  levels: 2,
  data: "DyuXhcvB4mXysHlYPFwHAwcFAwIFAQIAAQAEBA=="
};
