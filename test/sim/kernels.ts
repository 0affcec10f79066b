/** Thumb instructions, encoded from the ARMv6-M manual. */
export const Thumb = {
  /** As the first instruction, it points at offset 16. */
  ADR_R2_12: 0xa203,
  STRB_R1_R2_R0: 0x5411,
  STR_R1_R0: 0x6001,
  LDR_R0_R0: 0x6800,
  MOV_R0_R2: 0x4610,
  MOV_R1_R3: 0x4619,
  MOVS_R4_0: 0x2400,
  LOOP: 0xe7fe,
  RETURN: 0x4770,
};

/** Espruino code that sets `bytes`, `code` and `call` to 32 bytes that start with these instructions. */
export function kernel(instructions, signature) {
  return `var bytes = new Uint8Array(32); new Uint16Array(bytes.buffer).set([${instructions}]);
    var code = E.toFlatString(bytes), call = E.nativeCall(1, "${signature}", code);`;
}
