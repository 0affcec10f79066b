@ Numbers from JavaScript.

@ Points `state` at the state, and goes on.
enter:
    mov ip, lr
    bl find_state
    mov lr, ip
    movs r0, #FRAME >> 2
    lsls r0, r0, #2
    adds r0, state
    str r0, [state, #FRAME_ADDRESS]

@ Floors four doubles into ARGUMENTS. `unfit` counts those that were NaN or saturated. Changes r5.
offset .req r5
floor_arguments:
    push {lr}
    movs unfit, #0
    movs offset, #12
floor_next:
    add r0, sp, #RAW + 4
    adds r0, offset
    adds r0, offset
    bl to_integer
    adds unfit, r1
    adds r1, state, offset
    str result, [r1, #ARGUMENTS]
    subs offset, #4
    bpl floor_next
    pop {pc}
.unreq offset

@ Floors the double at r0. Gives r1 = 1 where it was NaN or saturated, else 0.
mantissa .req r0            @ its top 32 bits
high_word .req r1
shift .req r2
rest .req r3                @ the mantissa's lower bits
.equ MANTISSA_SHIFT, 11
.equ INTEGER_EXPONENT, 1023 + 31        @ here the top 32 bits are the integer
to_integer:
    push {r4, lr}
    ldm r0, {mantissa, high_word}
    lsls rest, mantissa, #MANTISSA_SHIFT
    lsrs mantissa, mantissa, #32 - MANTISSA_SHIFT
    lsls r2, high_word, #MANTISSA_SHIFT
    orrs mantissa, r2
    movs r2, #1
    lsls r2, r2, #31
    orrs mantissa, r2
    lsls r4, high_word, #1
    lsrs r4, r4, #32 - MANTISSA_SHIFT   @ the exponent
    beq to_integer_zero
    lsrs shift, r2, #21
    adds shift, #INTEGER_EXPONENT - 1024
    subs shift, r4
    cmp shift, #31 - FAR
    ble to_integer_far
    movs r4, #32
    at_most shift, r4
    movs r4, mantissa
    lsrs result, shift
    cmp high_word, #0
    bge to_integer_fits
    movs r1, result
    lsls r1, shift
    eors r1, r4
    orrs r1, rest
    cmp r1, #1              @ carry where there is a fraction
    movs r1, #0
    adcs result, r1
    negs result, result
    pop {r4, pc}
to_integer_zero:
    movs result, #0
to_integer_fits:
    movs r1, #0
    pop {r4, pc}
to_integer_far:
    lsls rest, mantissa, #1
    movs result, #1
    lsls result, result, #FAR
    adds r4, #1
    lsrs r4, r4, #MANTISSA_SHIFT        @ 1 for NaN and infinity
    negs r4, r4
    tst rest, r4
    bne to_integer_unfit
    subs result, #1
    asrs high_word, high_word, #31
    eors result, high_word
to_integer_unfit:
    movs r1, #1
    pop {r4, pc}
.unreq mantissa
.unreq high_word
.unreq shift
.unreq rest

@ Gets ready to paint in the level at FIFTH, and loads the four arguments.
arguments_with_level:
    push {lr}
    movs r0, #FIFTH
    adds r0, state
    bl to_integer
    bl solid
    load_four ARGUMENTS
    pop {pc}

@ Gets ready to paint every pixel in level r0, clamped to the panel's levels. Changes only r0 and r1.
solid:
    asrs r1, r0, #31
    bics r0, r1
    ldr r1, [state, #PLANES]
    lsls r1, r1, #1
    subs r1, #1
    at_most r0, r1
    str r0, [state, #LEVEL]
    movs r0, #0
    str r0, [state, #SOURCE]
    str r0, [state, #PLANE_STEP]
    movs r0, #255
    str r0, [state, #CLEAR]
    bx lr
