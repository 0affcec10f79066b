@ Where Chinese and Japanese may break, by the rules of text/ideographs.ts and the lists of fonts/line-breaks.ts.

.equ NO_BREAK, 0
.equ FORCED_BREAK, 1        @ only in a word that is wider than its line
.equ FREE_BREAK, 2

@ Gives the kind of break that may come between the characters r1 and r0.
kind_of_break:
    push {r4, r5, r6, lr}
    movs r4, r0
    movs r5, r1
    bl is_cjk
    movs r6, r0
    movs r0, r5
    bl is_cjk
    orrs r0, r6
    beq kind_forced
    movs r0, r4
    adr r1, NEVER_STARTS_LINE
    bl is_listed
    beq kind_closing
    movs r0, r5
    adr r1, NEVER_ENDS_LINE
    bl is_listed
    beq kind_forced
    movs r0, #FREE_BREAK
    pop {r4, r5, r6, pc}
kind_closing:
    movs r0, #NO_BREAK
    cmp r6, #0
    bne kind_done
kind_forced:
    movs r0, #FORCED_BREAK
kind_done:
    pop {r4, r5, r6, pc}

@ Gives 1 or 0 for the character r0.
.equ BLOCK_SHIFT, 5
is_cjk:
    lsrs r1, r0, #BLOCK_SHIFT
    uxth r1, r1
    adr r2, LAST_BLOCKS
    movs r0, #1
is_cjk_next:
    movs r3, #1
    eors r0, r3
    ldrh r3, [r2]
    adds r2, #2
    cmp r1, r3
    bhi is_cjk_next
    bx lr

@ Sets the flags to "equal" where the character r0 is in the rising list at r1, which a 0 ends.
is_listed:
    ldrh r2, [r1]
    adds r1, #2
    cmp r2, #0
    beq is_listed_done
    cmp r0, r2
    bhi is_listed
    bx lr
is_listed_done:
    cmp r2, #1
    bx lr

@ The last block of 32 characters in each range. The ranges are other scripts and CJK in turn.
.balign 4
LAST_BLOCKS:
    .hword 0x17f, 0x4ff, 0x7c7, 0x7d7, 0x7f7, 0x7fc, 0xfff, 0x1fff, 0xffff
.balign 4
NEVER_STARTS_LINE:
    .hword 0x21, 0x25, 0x29, 0x2c, 0x2e, 0x3a, 0x3b, 0x3f, 0x5d, 0x7d, 0xb0, 0x2019, 0x201d, 0x2025
    .hword 0x2026, 0x2103, 0x3001, 0x3002, 0x3005, 0x3009, 0x300b, 0x300d, 0x300f, 0x3011, 0x3015, 0x3017, 0x3019, 0x301c
    .hword 0x301f, 0x3041, 0x3043, 0x3045, 0x3047, 0x3049, 0x3063, 0x3083, 0x3085, 0x3087, 0x308e, 0x3099, 0x309a, 0x309b
    .hword 0x309c, 0x309d, 0x309e, 0x30a1, 0x30a3, 0x30a5, 0x30a7, 0x30a9, 0x30c3, 0x30e3, 0x30e5, 0x30e7, 0x30ee, 0x30fb
    .hword 0x30fc, 0x30fd, 0x30fe, 0xff01, 0xff05, 0xff09, 0xff0c, 0xff0e, 0xff1a, 0xff1b, 0xff1f, 0xff3d, 0xff5d, 0xff61
    .hword 0xff63, 0xff64, 0xff65, 0xff67, 0xff68, 0xff69, 0xff6a, 0xff6b, 0xff6c, 0xff6d, 0xff6e, 0xff6f, 0xff70, 0xff9e
    .hword 0xff9f, 0
.balign 4
NEVER_ENDS_LINE:
    .hword 0x28, 0x5b, 0x7b, 0x2018, 0x201c, 0x3008, 0x300a, 0x300c, 0x300e, 0x3010, 0x3014, 0x3016, 0x3018, 0x301d
    .hword 0xff08, 0xff3b, 0xff5b, 0xff62, 0
