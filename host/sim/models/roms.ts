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

/*! The A00 and A02 bitmaps are from @wokwi/elements.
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

/** The bitmaps are from @wokwi/elements, under the licence above. */
export const ROM_A02 = rom(new Uint8Array(256 * ROWS), {
  0x10: `
    08cefec8 026eue62 09ir0000 0r9i0000 04ev04ev 0ve40ve4 00evvve0 01159v84
    04el4444 04444le4 0042v240 0048v840 0248420v 0842480v 0044eev0 00vee440
    00000000 04444004 0aaa0000 0aavavaa 04fke5u4 0op248j3 0cik8lid 0c480000
    02488842 08422248 004lel40 0044v440 00000c48 0000v000 000000cc 001248g0
    0ehjlphe 04c4444e 0eh1248v 0v2421he 026aiv22 0vgu11he 068guhhe 0vh12444
    0ehhehhe 0ehhf12c 00cc0cc0 00cc0c48 0248g842 000v0v00 08421248 0eh12404
    0eh1dlle 04ahhvhh 0uhhuhhu 0ehggghe 0sihhhis 0vgguggv 0vgguggg 0ehgnhhf
    0hhhvhhh 0e44444e 072222ic 0hikokih 0ggggggv 0hrllhhh 0hhpljhh 0ehhhhhe
    0uhhuggg 0ehhhlid 0uhhukih 0ehge1he 0v444444 0hhhhhhe 0hhhhha4 0hhhllla
    0hha4ahh 0hhha444 0v1248gv 0e88888e 00g84210 0e22222e 04ah0000 0000000v
    08420000 000e1fhf 0ggmphhu 000egghe 011djhhf 000ehvge 0698s888 000fhf1e
    0ggmphhh 0404c44e 020622ic 0ggikoki 0c44444e 000qllll 000mphhh 000ehhhe
    000uhugg 000djf11 000mpggg 000ege1u 088s8896 000hhhjd 000hhha4 000hhlla
    000ha4ah 000hhf1e 000v248v 02448442 04444444 08442448 0000di00 04ahhhv0
    0vhguhhu f559hvhh 0lllelll 0u11611u 0hhjlphh a4hhjlph 0f5555l9 0vhhhhhh
    0hhha48g 0hhhhhv1 0hhhf111 00lllllv 0lllllv1 0o88e99e 0hhhpllp 0eh5b1he
    0009liid 046554ss 0vhggggg 000vaaaj 0vg848gv 000fiiic 65755tr3 001ek442
    04eeev40 0ehhvhhe 00ehhhar 0694ahhe 000blq00 00avvve4 000egche 0ehhhhhh
    0rrrrrrr 04004444 04ekkle4 0688s89m 00heaeh0 0hav4v44 04440444 0694a4ic
    0254v4k8 0vhlnlhv 0e1fhf0v 005aka50 0illtlli 0fhhf59h 0vhlhjlv 048c0000
    ciiic000 044v440v ci48u000 s2c2s000 sisgini3 0hhhjtgg 0fjjf333 0000cc00
    000ahlla 8o88s000 0ehhhe0v 00ka5ak0 hikamaf2 hikal127 o8o9r571 04048ghe
    844ahvhh 244ahvhh 4a0ehvhh di0ehvhh a04ahvhh 4a4ehvhh 07cknskn ehgghe26
    840vgugv 240vgugv 4a0vgugv 0a0vgugv 840e444e 240e444e 4a0e444e 0a0e444e
    0e99t99e di0hpljh 84ehhhhe 24ehhhhe 4a0ehhhe di0ehhhe a0ehhhhe 00ha4ah0
    0e4ele4e 84hhhhhe 24hhhhhe 4a0hhhhe a0hhhhhe 24ha4444 o8e99e8s 0699e99m
    840e1fhf 240e1fhf 4a0e1fhf di0e1fhf 0a0e1fhf 4a4e1fhf 00q5fkla 00eghe4c
    840ehvge 240ehvge 4a0ehvge 0a0ehvge 8404c44e 2404c44e 4a04c44e 0a04c44e
    0k8k2fhe di0mphhh 840ehhhe 240ehhhe 04a0ehhe 0di0ehhe 0a0ehhhe 0040v040
    024ele48 840hhhjd 240hhhjd 4a0hhhjd 0a0hhhjd 024hhf1e 0c46564e 0a0hhf1e`,
});
