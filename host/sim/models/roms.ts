/** The character ROMs. Each word is a glyph, and each of its base-32 digits a row of five dots. */

const ROWS = 8;

/** `runs` holds consecutive glyphs under the code of the first. */
function rom(base: Uint8Array, runs: Readonly<Record<number, string>>): Uint8Array {
  const rows = base.slice();
  for (const [code, glyphs] of Object.entries(runs)) {
    const digits = [...glyphs.replace(/\s/g, "")].map((digit) => parseInt(digit, 32));
    rows.set(digits, Number(code) * ROWS);
  }
  return rows;
}

/*! The A00 bitmaps are from @wokwi/elements.
 * The MIT License (MIT)
 *
 * Copyright (c) 2020 Uri Shaked
 *
 * Permission is hereby granted, free of charge, to any person obtaining a copy
 * of this software and associated documentation files (the "Software"), to deal
 * in the Software without restriction, including without limitation the rights
 * to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
 * copies of the Software, and to permit persons to whom the Software is
 * furnished to do so, subject to the following conditions:
 *
 * The above copyright notice and this permission notice shall be included in
 * all copies or substantial portions of the Software.
 *
 * THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
 * IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
 * FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
 * AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
 * LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
 * OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
 * THE SOFTWARE.
 */
export const ROM_A00 = rom(new Uint8Array(256 * ROWS), {
  0x20: `
    00000000 44440040 aaa00000 aavavaa0 4fke5u40 op248j30 cik8lid0 c4800000
    24888420 84222480 04lel400 044v4400 0000c480 000v0000 00000cc0 01248g00
    ehjlphe0 4c4444e0 eh1248v0 v2421he0 26aiv220 vgu11he0 68guhhe0 vh124440
    ehhehhe0 ehhf12c0 0cc0cc00 0cc0c480 248g8420 00v0v000 84212480 eh124040
    eh1dlle0 ehhhvhh0 uhhuhhu0 ehggghe0 sihhhis0 vgguggv0 vgguggg0 ehgnhhf0
    hhhvhhh0 e44444e0 72222ic0 hikokih0 ggggggv0 hrllhhh0 hhpljhh0 ehhhhhe0
    uhhuggg0 ehhhlid0 uhhukih0 fgge11u0 v4444440 hhhhhhe0 hhhhha40 hhhllla0
    hha4ahh0 hhha4440 v1248gv0 sgggggs0 hav4v440 e22222e0 4ah00000 000000v0
    84200000 00e1fhf0 ggmphhu0 00egghe0 11djhhf0 00ehvge0 698s8880 0fhhf1e0
    ggmphhh0 40c444e0 20622ic0 ggikoki0 c44444e0 00qllhh0 00mphhh0 00ehhhe0
    00uhugg0 00djf110 00mpggg0 00ege1u0 88s88960 00hhhjd0 00hhha40 00hllla0
    00ha4ah0 00hhf1e0 00v248v0 24484420 44444440 84424480 042v2400 048v8400`,
  0xa0: `
    00000000 0000sks0 74440000 000444s0 0000g840 000cc000 0v1v1240 00v16480
    0024ck40 004vh160 00v444v0 002v6ai0 008v9a80 000e22v0 00u2u2u0 000ll160
    000v0000 v1564480 124ck440 4vhh1240 0v4444v0 2v26ai20 8v9999i0 4v4v4440
    0f9h12c0 8fi22240 0v1111v0 avaa2480 0o1p12s0 0v124ah0 8v9a8870 0hh912c0
    0f9l32c0 2s4v4480 0lll1240 e0v44480 888ca880 44v448g0 0e0000v0 0v1a4ag0
    4v24el40 22222480 042hhhh0 ggvgggf0 0v1112c0 08k21100 4v44ll40 0v11a420
    0e0e0e10 048ghv10 011a4ag0 0v8v8870 88v9a880 0e2222v0 0v1v11v0 e0v11240
    iiii2480 04kkllm0 0gghiko0 0vhhhhv0 0vhh1240 0o0112s0 4i800000 sks00000
    009liid0 a0e1fhf0 00ehuhug 00egche0 00hhhjtg 00fkihe0 0069hhug 00fhhhf1
    00744k80 02q20000 20622222 0k8k0000 04ekle40 88s8s8f0 e0mphhh0 a0ehhhe0
    00mphhug 00djhhf1 0ehvhhe0 000blq00 00ehhar0 a0hhhhjd vg848gv0 00vaaaj0
    v0ha4ah0 00hhhhf1 01u4v440 00v8f9h0 00vlvhh0 040v0400 00000000 vvvvvvvv`,
});

/** Where table A1 of Sitronix's ST7032 data sheet, V1.4, differs from A00. Model-labelled from that chart. */
export const ROM_0D = rom(ROM_A00, {
  0x10: `
    v44hrlh0 44v44440 egehe1e0 fttd5550 vhhgggg0 01359hv0 ehhvhhe0 44aahhh0
    vh0e0hv0 vaaaaaa0 v84248v0 all44440 e4elle4e lllle440 ehhhaar0 00diiid0`,
  0x37: "v1248880",
  0x5b: "e88888e0",
  0x77: "00hhlla0",
  0x80: `
    fgggf2e0 0a0hhjd0 24ehvge0 4ae1fhf0 a0e1fhf0 84e1fhf0 40e1fhf0 0fggf2e0
    4aehvge0 a0ehvge0 84ehvge0 a0c444e0 4a0c44e0 840c44e0 a04ahvh0 4a4ehvh0
    24vgugv0 00q5fkf0 fkkvkkn0 4a0ehhe0 0a0ehhe0 840ehhe0 4a0hhjd0 840hhjd0
    a0hhf1e0 hehhhhe0 a0hhhhe0 di0mphh0 di0pljh0 e1fhf0v0 ehhhe0v0 4048ghe0`,
  0xaa: "000v44v0",
  0xe0: `
    24e1fhf0 240c44e0 240ehhe0 240hhjd0 4fkkkf40 698u88v0 hav4v440 sisinij0
    254e4k80 40044440 di0ehvh0 di61fhf0 diehhhe0 di0ehhe0 1ejlpeg0 02elle80
    40000000 a0000000 4a400000 84000000 24000000 ggil1270 ggkl5710 0ha4ah00
    040v0400 248420v0 842480v0 05aka500 0ka5ak00 22v4v880 7444kc40 v0000000`,
});
