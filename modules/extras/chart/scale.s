@ round((value - minimum) / range * steps), from 0 to steps. Each operation rounds as a double does, so that a value
@ halfway between two rows takes the row that JavaScript would give it.

@ A number is high:low times 2^(exponent - POINT).
low .req r0
high .req r1
exponent .req r2
.equ POINT, 61
.equ GUARD_BITS, 9          @ below a double's 53
.equ QUOTIENT_BITS, 57

.macro negate
    movs r3, #0
    negs low, low
    sbcs r3, high
    movs high, r3
.endm

@ r4 points to the value, r5 to the minimum and r3 to the range. r6 is the steps, 1 to 255. Changes r4 to r6.
scale_value:
    push {r3, r6, lr}
    movs r0, r5
    bl unpack
    negate
    push {low, high, exponent}
    movs r0, r4
    bl unpack
    pop {r3-r5}
@ Adds r4:r3 with the exponent r5. The smaller number moves to the right.
    cmp exponent, r5
    ble scale_align
    swap low, r3, r6
    swap high, r4, r6
    swap exponent, r5, r6
scale_align:
    movs r6, r5
    subs r6, #POINT + 2
    at_least exponent, r6
scale_shift:
    cmp exponent, r5
    beq scale_add
    bl halve
    b scale_shift
scale_add:
    adds low, r3
    adcs high, r4
    bmi scale_zero
    movs r3, low
    orrs r3, high
    beq scale_zero
    bl round_to_double

quotient_low .req r4
quotient_high .req r5
    push {low, high, exponent}
    ldr r0, [sp, #12]
    bl unpack
    movs r3, high
    movs r4, exponent
    movs r5, low
    pop {low, high, exponent}
    subs exponent, r4
    adds exponent, #POINT + 1 - QUOTIENT_BITS
    mov ip, exponent
    movs r2, r5             @ the divisor is r3:r2
    movs quotient_low, #0
    movs quotient_high, #0
    movs r6, #QUOTIENT_BITS
scale_divide:
    subs low, r2
    sbcs high, r3
    bcs scale_digit
    adds low, r2
    adcs high, r3
    cmn r6, r6              @ clears the carry
scale_digit:
    adcs quotient_low, quotient_low
    adcs quotient_high, quotient_high
    adds low, low
    adcs high, high
    subs r6, #1
    bne scale_divide
    orrs low, high
    beq scale_divided
    movs low, #1            @ there is a remainder
scale_divided:
    orrs low, quotient_low
    movs high, quotient_high
    mov exponent, ip
    bl round_to_double
.unreq quotient_low
.unreq quotient_high

steps .req r5
    ldr steps, [sp, #4]
    cmp exponent, #0
    bge scale_full
    lsrs low, low, #GUARD_BITS
    lsls r3, high, #32 - GUARD_BITS
    orrs low, r3
    lsrs high, high, #GUARD_BITS
    adds exponent, #GUARD_BITS
    lsrs r3, low, #16
    uxth low, low
    muls low, steps
    muls r3, steps
    muls high, steps
    lsrs r4, r3, #16
    lsls r3, r3, #16
    adds low, r3
    adcs high, r4
    bl round_to_double
    movs r3, #POINT - 32 - 1
    subs r3, exponent       @ the shift that leaves halves
    cmp r3, #32
    bge scale_zero
    lsrs high, r3
    adds high, #1
    lsrs result, high, #1
    pop {r1, r2, pc}
scale_full:
    movs result, steps
    pop {r1, r2, pc}
scale_zero:
    movs result, #0
    pop {r1, r2, pc}
.unreq steps

@ Gives the double at r0 as a number with sign. Its exponent keeps the double's bias. Changes r3.
unpack:
    push {r4, lr}
    ldm r0, {low, high}
    movs r4, high
    lsls exponent, high, #1
    lsrs exponent, exponent, #32 - EXPONENT_BITS
    lsls high, high, #EXPONENT_BITS
    cmp exponent, #0
    beq unpack_no_leading_one
    movs r3, #1
    lsls r3, r3, #31
    orrs high, r3
unpack_no_leading_one:
    lsrs high, high, #EXPONENT_BITS - GUARD_BITS
    lsrs r3, low, #32 - GUARD_BITS
    orrs high, r3
    lsls low, low, #GUARD_BITS
    cmp r4, #0
    bpl unpack_done
    negate
unpack_done:
    pop {r4, pc}

@ Moves the number one bit to the right. Its last bit remembers whether anything was lost. Changes r6.
halve:
    lsls r6, low, #31
    lsrs r6, r6, #31
    lsrs low, low, #1
    orrs low, r6
    lsls r6, high, #31
    orrs low, r6
    asrs high, high, #1
    adds exponent, #1
    bx lr

@ Moves the top bit of a positive number to POINT, and rounds to 53 bits, a tie to even. Changes r3 and r6.
round_to_double:
    push {lr}
    lsrs r3, high, #POINT - 32 + 1
    beq round_up
    bl halve
round_up:
    lsrs r3, high, #POINT - 32
    bne round_guard
    adds low, low
    adcs high, high
    subs exponent, #1
    b round_up
round_guard:
    movs r3, #(1 << (GUARD_BITS - 1)) - 1
    lsrs r6, low, #GUARD_BITS + 1       @ carry where the last bit is odd
    adcs low, r3
    movs r3, #0
    adcs high, r3
    lsrs low, low, #GUARD_BITS
    lsls low, low, #GUARD_BITS
    pop {pc}
.unreq low
.unreq high
.unreq exponent
