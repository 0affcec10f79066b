import type { RP2040 } from "rp2040js";

/** The top digit of an address: ROM is 0, flash 1 and RAM 2. */
const RAM = 2;
const OFFSET_MASK = 0x0fffffff;
const SIGN = 1 << 31;
const SP = 13;
const LR = 14;
const PC = 15;

/** Loads and stores, numbered as in the register-offset encodings. */
const enum Access {
  STR,
  STRH,
  STRB,
  LDRSB,
  LDR,
  LDRH,
  LDRB,
  LDRSH,
}
const ALIGNMENT = Uint8Array.of(3, 1, 0, 0, 3, 1, 0, 1);

function countBits(list: number): number {
  let count = 0;
  for (let rest = list; rest; rest &= rest - 1) count++;
  return count;
}

/**
 * Runs the plain Thumb instructions several times faster than rp2040js, with the same results and cycle counts.
 * It stops in front of anything else (a peripheral, an exception, a rare instruction), which rp2040js then runs.
 * One large function on local variables is what makes it fast.
 */
export class Sprinter {
  /** A word of RAM whose stores are left to rp2040js. */
  watched = -1;
  enabled = true;
  private readonly registers: Int32Array;
  private readonly bytes: Uint8Array[];
  private readonly halves: Uint16Array[];
  private readonly words: Int32Array[];

  constructor(private readonly mcu: RP2040) {
    const memories = [mcu.bootrom.buffer, mcu.flash.buffer, mcu.sram.buffer];
    this.registers = new Int32Array(mcu.core.registers.buffer);
    this.bytes = memories.map((memory) => new Uint8Array(memory));
    this.halves = memories.map((memory) => new Uint16Array(memory));
    this.words = memories.map((memory) => new Int32Array(memory));
  }

  /** Returns the cycles used: fewer than `budget` if it had to stop. */
  run(budget: number): number {
    const {
      registers: r,
      bytes,
      halves,
      words,
      watched,
      mcu: { core },
    } = this;
    const ram = words[RAM];
    const region = r[PC] >>> 28;
    if (region > RAM || !this.enabled) return 0;
    const code = halves[region];
    // `nz` stands for both flags: negative for N, zero for Z.
    let nz = core.N ? -1 : core.Z ? 0 : 1;
    let { C: carry, V: overflow } = core;
    let pc = r[PC] & ~1;
    let cycles = 0;
    if (core.N && core.Z) return 0;

    running: while (cycles < budget) {
      const index = (pc - (region << 28)) >>> 1;
      if (index >= code.length - 1) break;
      const op = code[index];
      const low = op & 7;
      const middle = (op >> 3) & 7;
      const high = (op >> 8) & 7;
      const imm5 = (op >> 6) & 31;
      // Either an addition with flags (a + b + carryIn, into `target` unless it is -1) or a memory access remains after the switch.
      let a = 0,
        b = 0,
        carryIn = 0,
        target = low,
        access = -1,
        address = 0;
      done: {
        switch (op >> 11) {
          case 0: // LSLS immediate
            if (imm5) carry = r[middle] << (imm5 - 1) < 0;
            nz = r[low] = r[middle] << imm5;
            break done;
          case 1: // LSRS immediate
          case 2: // ASRS immediate
            if (!imm5) break running;
            carry = ((r[middle] >> (imm5 - 1)) & 1) === 1;
            nz = r[low] = op & 0x800 ? (r[middle] >>> imm5) | 0 : r[middle] >> imm5;
            break done;
          case 3: // ADDS, SUBS: register or three-bit immediate
            a = r[middle];
            b = op & 0x400 ? imm5 & 7 : r[imm5 & 7];
            if (op & 0x200) {
              b = ~b;
              carryIn = 1;
            }
            break;
          case 4:
            nz = r[high] = op & 0xff;
            break done; // MOVS
          case 5:
            a = r[high];
            b = ~(op & 0xff);
            carryIn = 1;
            target = -1;
            break; // CMP
          case 6:
            a = r[high];
            b = op & 0xff;
            target = high;
            break; // ADDS
          case 7:
            a = r[high];
            b = ~(op & 0xff);
            carryIn = 1;
            target = high;
            break; // SUBS
          case 8:
            if (op & 0x400) {
              const from = (op >> 3) & 15;
              const to = ((op >> 4) & 8) | low;
              if (from === PC) break running;
              if (high === 7) {
                // BX, BLX
                const destination = r[from];
                if (low || destination >>> 28 > RAM) break running;
                if (op & 0x80) r[LR] = pc + 3;
                pc = destination & ~1;
                cycles += 2;
                continue;
              }
              if (to === PC || to === SP) break running;
              if (high === 5) {
                a = r[to];
                b = ~r[from];
                carryIn = 1;
                target = -1;
                break;
              } // CMP
              r[to] = high === 4 ? r[to] + r[from] : r[from]; // ADD, MOV
              break done;
            }
            a = r[low];
            b = r[middle];
            switch (imm5) {
              case 0:
                nz = r[low] = a & b;
                break done;
              case 1:
                nz = r[low] = a ^ b;
                break done;
              case 2: // LSLS
              case 3: // LSRS
              case 4: // ASRS
                if (b < 1 || b > 31) break running;
                carry = imm5 === 2 ? a << (b - 1) < 0 : ((a >> (b - 1)) & 1) === 1;
                nz = r[low] = imm5 === 2 ? a << b : imm5 === 3 ? (a >>> b) | 0 : a >> b;
                break done;
              case 5:
                carryIn = carry ? 1 : 0;
                break; // ADCS
              case 6:
                b = ~b;
                carryIn = carry ? 1 : 0;
                break; // SBCS
              case 8:
                nz = a & b;
                break done; // TST
              case 9:
                a = 0;
                b = ~b;
                carryIn = 1;
                break; // RSBS
              case 10:
                b = ~b;
                carryIn = 1;
                target = -1;
                break; // CMP
              case 11:
                target = -1;
                break; // CMN
              case 12:
                nz = r[low] = a | b;
                break done;
              case 13:
                nz = r[low] = Math.imul(a, b);
                break done;
              case 14:
                nz = r[low] = a & ~b;
                break done;
              case 15:
                nz = r[low] = ~b;
                break done;
              default:
                break running;
            }
            break;
          case 9:
            access = Access.LDR;
            target = high;
            address = ((pc + 4) & ~3) + ((op & 0xff) << 2);
            break;
          case 10:
          case 11:
            access = (op >> 9) & 7;
            address = (r[middle] + r[imm5 & 7]) | 0;
            break;
          case 12:
            access = Access.STR;
            address = (r[middle] + (imm5 << 2)) | 0;
            break;
          case 13:
            access = Access.LDR;
            address = (r[middle] + (imm5 << 2)) | 0;
            break;
          case 14:
            access = Access.STRB;
            address = (r[middle] + imm5) | 0;
            break;
          case 15:
            access = Access.LDRB;
            address = (r[middle] + imm5) | 0;
            break;
          case 16:
            access = Access.STRH;
            address = (r[middle] + (imm5 << 1)) | 0;
            break;
          case 17:
            access = Access.LDRH;
            address = (r[middle] + (imm5 << 1)) | 0;
            break;
          case 18:
            access = Access.STR;
            target = high;
            address = (r[SP] + ((op & 0xff) << 2)) | 0;
            break;
          case 19:
            access = Access.LDR;
            target = high;
            address = (r[SP] + ((op & 0xff) << 2)) | 0;
            break;
          case 20:
            r[high] = (pc & ~3) + 4 + ((op & 0xff) << 2);
            break done; // ADR
          case 21:
            r[high] = r[SP] + ((op & 0xff) << 2);
            break done;
          case 22:
          case 23:
          case 24:
          case 25: {
            if (op >> 8 === 0xb0) {
              r[SP] += (op & 0x80 ? -4 : 4) * (op & 0x7f);
              break done;
            }
            if (op >> 8 === 0xb2) {
              // SXTH, SXTB, UXTH, UXTB
              const shift = op & 0x40 ? 24 : 16;
              r[low] = op & 0x80 ? (r[middle] << shift) >>> shift : (r[middle] << shift) >> shift;
              break done;
            }
            // PUSH, POP, STM, LDM
            const stack = op < 0xc000;
            if (stack && (op & 0x600) !== 0x400) break running;
            const loads = (op & 0x800) !== 0;
            const base = stack ? SP : high;
            const count = countBits(op & 0xff);
            const extra = stack ? (op >> 8) & 1 : 0;
            const start = stack && !loads ? (r[SP] - 4 * (count + extra)) | 0 : r[base];
            let slot = (start - (RAM << 28)) >>> 2;
            if (start & 3 || slot + count + extra > ram.length || (!stack && op & (1 << base))) break running;
            if (loads ? extra && ram[slot + count] >>> 28 > RAM : watched >= start && watched < start + 4 * count)
              break running;
            for (let list = op & 0xff; list; list &= list - 1) {
              const register = 31 - Math.clz32(list & -list);
              if (loads) r[register] = ram[slot++];
              else ram[slot++] = r[register];
            }
            r[base] = stack && !loads ? start : start + 4 * (count + extra);
            cycles += count;
            if (!extra) break done;
            if (!loads) {
              ram[slot] = r[LR];
              break done;
            }
            pc = ram[slot] & ~1;
            cycles += 3;
            continue;
          }
          case 26:
          case 27: {
            // B with a condition
            let holds: boolean;
            switch ((op >> 9) & 7) {
              case 0:
                holds = nz === 0;
                break;
              case 1:
                holds = carry;
                break;
              case 2:
                holds = nz < 0;
                break;
              case 3:
                holds = overflow;
                break;
              case 4:
                holds = carry && nz !== 0;
                break;
              case 5:
                holds = nz < 0 === overflow;
                break;
              case 6:
                holds = nz < 0 === overflow && nz !== 0;
                break;
              default:
                break running;
            }
            if (holds === ((op & 0x100) !== 0)) break done;
            pc += ((op << 24) >> 23) + 2;
            cycles++;
            break done;
          }
          case 28:
            pc += ((op << 21) >> 20) + 2;
            cycles++;
            break done; // B
          case 30: {
            // BL within 4 MB
            const second = code[index + 1];
            if (second < 0xf800) break running;
            r[LR] = pc + 5;
            pc += (((op << 21) >> 9) | ((second & 0x7ff) << 1)) + 2;
            cycles += 2;
            break done;
          }
          default:
            break running;
        }

        if (access < 0) {
          nz = (a + b + carryIn) | 0;
          carry = carryIn ? (nz ^ SIGN) <= (a ^ SIGN) : (nz ^ SIGN) < (a ^ SIGN);
          overflow = ((a ^ nz) & (b ^ nz)) < 0;
          if (target >= 0) r[target] = nz;
          break done;
        }
        const memory = address >>> 28;
        const offset = address & OFFSET_MASK;
        if (memory > RAM || offset >= bytes[memory].length || offset & ALIGNMENT[access]) break running;
        if (access <= Access.STRB && (memory !== RAM || address === watched)) break running;
        switch (access) {
          case Access.LDR:
            r[target] = words[memory][offset >> 2];
            break;
          case Access.STR:
            ram[offset >> 2] = r[target];
            break;
          case Access.LDRB:
            r[target] = bytes[memory][offset];
            break;
          case Access.STRB:
            bytes[RAM][offset] = r[target];
            break;
          case Access.LDRH:
            r[target] = halves[memory][offset >> 1];
            break;
          case Access.STRH:
            halves[RAM][offset >> 1] = r[target];
            break;
          case Access.LDRSB:
            r[target] = (bytes[memory][offset] << 24) >> 24;
            break;
          default:
            r[target] = (halves[memory][offset >> 1] << 16) >> 16;
        }
        cycles++;
      }
      pc += 2;
      cycles++;
    }

    r[PC] = pc;
    core.N = nz < 0;
    core.Z = nz === 0;
    core.C = carry;
    core.V = overflow;
    return cycles;
  }
}
