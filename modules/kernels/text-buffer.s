@ JavaScript copies a text into a zeroed buffer, with one more character as its end mark. Needs TEXT_BYTES.

@ Takes the buffer in r4 and gives the end of its text in r5. Sets carry where the text may be cut short.
find_end:
    movs r5, #TEXT_BYTES
find_end_next:
    subs r5, #1
    beq find_end_found
    ldrb r0, [r4, r5]
    cmp r0, #0
    beq find_end_next
find_end_found:
    cmp r5, #TEXT_BYTES - 1
    add r5, r4
    bx lr

@ Zeroes the buffer in r4. Changes r1 and r2.
wipe:
    movs r1, #0
    movs r2, #TEXT_BYTES
wipe_next:
    subs r2, #4
    str r1, [r4, r2]
    bne wipe_next
    bx lr

@ Reads a character at r4, before r5, into r0 and advances r4. Changes r1 to r3.
@ A byte that starts no whole UTF-8 sequence is Latin-1.
decode:
    push {r6, lr}
    ldrb r0, [r4]
    adds r4, #1
    cmp r0, #0xc2
    blo decode_done
    movs r1, r0
    movs r2, r4
    movs r3, #0x40          @ the bit that tells whether another byte follows
decode_more:
    cmp r2, r5
    bhs decode_done
    ldrb r6, [r2]
    adds r2, #1
    subs r6, #0x80
    cmp r6, #0x40
    bhs decode_done
    lsls r1, r1, #6
    orrs r1, r6
    lsls r3, r3, #5
    tst r1, r3
    bne decode_more
    subs r0, r3, #1
    ands r0, r1
    movs r4, r2
decode_done:
    pop {r6, pc}
