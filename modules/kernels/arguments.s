@ Every entry pushes r0 to r3, then r4 to r7 and lr, and calls `enter`. Its raw arguments are then at RAW on the stack.
.equ RAW, 20

@ Points r7 at the state, floors five doubles into ARGUMENTS and gets ready to paint solid in the fifth's level.
@ Gives r6 = 0 unless one of the first four was NaN or saturated.
enter:
    push {lr}
    bl find_state
    movs r0, #FRAME - TEXT
    adds r0, #TEXT - 255
    adds r0, #255
    adds r0, r7
    str r0, [r7, #FRAME_ADDRESS]
    movs r0, #FIFTH
    adds r0, r7
    bl to_integer
    str r1, [r7, #ARGUMENTS + 16]
    movs r0, r1
    bl solid
    movs r6, #0
    movs r5, #12
enter_next:
    add r0, sp, #RAW + 4
    adds r0, r5
    adds r0, r5
    bl to_integer
    adds r0, r7, r5
    str r1, [r0, #ARGUMENTS]
    subs r5, #4
    bpl enter_next
    pop {pc}

@ Floors the double at r0 into r1. NaN gives 2^FAR, and larger numbers saturate just inside it: both count up r6.
to_integer:
    ldr r1, [r0]
    ldr r0, [r0, #4]
    lsls r3, r1, #11        @ what lies below the top 32 bits of the mantissa
    lsrs r1, r1, #21
    lsls r2, r0, #11
    orrs r1, r2
    movs r2, #1
    lsls r2, r2, #31
    orrs r1, r2
    lsls r4, r0, #1
    lsrs r4, r4, #21        @ the exponent
    beq to_integer_zero
    lsrs r2, r2, #21
    adds r2, #30
    subs r2, r4             @ the shift that leaves the integer part
    cmp r2, #31 - FAR
    ble to_integer_far
    cmp r2, #32
    ble to_integer_shift
    movs r2, #32
to_integer_shift:
    movs r4, r1
    lsrs r1, r2
    cmp r0, #0
    bge to_integer_done
    movs r0, r1
    lsls r0, r2
    eors r0, r4
    orrs r0, r3
    cmp r0, #1              @ carry where there is a fraction
    movs r0, #0
    adcs r1, r0
    negs r1, r1
    bx lr
to_integer_far:
    adds r6, #1
    lsls r3, r1, #1
    movs r1, #1
    lsls r1, r1, #FAR
    adds r4, #1
    lsrs r4, r4, #11        @ 1 for NaN and infinity
    negs r4, r4
    tst r3, r4
    bne to_integer_done
    subs r1, #1
    asrs r0, r0, #31
    eors r1, r0
    bx lr
to_integer_zero:
    movs r1, #0
to_integer_done:
    bx lr

@ Loads the first four arguments into r0 to r3.
arguments:
    ldr r0, [r7, #ARGUMENTS]
    ldr r1, [r7, #ARGUMENTS + 4]
    ldr r2, [r7, #ARGUMENTS + 8]
    ldr r3, [r7, #ARGUMENTS + 12]
    bx lr

@ Gets ready to paint every pixel in level r0, clamped to the panel's levels. Changes r0 and r1.
solid:
    asrs r1, r0, #31
    bics r0, r1
    ldr r1, [r7, #PLANES]
    lsls r1, r1, #1
    cmp r0, r1
    blt solid_level
    subs r0, r1, #1
solid_level:
    str r0, [r7, #LEVEL]
    movs r0, #0
    str r0, [r7, #SOURCE]
    str r0, [r7, #PLANE_STEP]
    movs r0, #255
    str r0, [r7, #CLEAR]
    bx lr
