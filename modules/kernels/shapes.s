@ Pixels, rectangles and lines.

@ clear(level)
clear:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r0, [r7, #ARGUMENTS]
    asrs r1, r0, #FAR       @ 1 for NaN
    cmp r1, #1
    bne clear_level
    movs r0, #0
clear_level:
    bl solid
    movs r0, #0
    movs r1, #0
    movs r2, #255
    movs r3, #255
    b paint_unrotated_and_leave

@ touch(left, top, right, bottom) notes a change that the firmware's graphics made.
touch:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    str r6, [r7, #LEVEL]
    str r6, [r7, #CLEAR]
    bl arguments
paint_unrotated_and_leave:
    bl paint_unrotated
    b succeed

@ set_pixel(x, y, level)
set_pixel:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r0, [r7, #ARGUMENTS + 8]
    bl solid
    bl arguments
    bl paint_pixel
    b succeed

@ get_pixel(x, y)
get_pixel:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    bl arguments
    movs r2, #1
    movs r3, #1
    bl rotate
    ldr r2, [r7, #WIDTH]
    ldr r3, [r7, #HEIGHT]
    cmp r0, r2
    bhs succeed
    cmp r1, r3
    bhs succeed
    ldr r3, [r7, #PLANES]
    ldr r4, [r7, #FRAME_ADDRESS]
    bl read_level
    b leave

@ fill(x, y, width, height) in the level of FIFTH. Gives 1 and draws nothing where a number is NaN or too large.
fill:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    cmp r6, #0
    bne refuse
    bl arguments
    bl paint
succeed:
    movs r0, #0
leave:
    pop {r4-r7}
    pop {r1}
    add sp, #16
    bx r1
refuse:
    movs r0, #1
    b leave

@ line(x0, y0, x1, y1), like `fill`. It walks the longer axis u upwards, with the other axis v rounded half towards its start.
.equ RUN, ARGUMENTS
.equ RISE, ARGUMENTS + 4
.equ DIRECTION, ARGUMENTS + 8
.equ LAST, ARGUMENTS + 12
.equ STEEP, ARGUMENTS + 16
.equ LONGEST_SIDE, 192
line:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    cmp r6, #0
    bne refuse
    bl arguments
    movs r4, r0
    movs r5, r1
line_measure:
    subs r0, r2, r4
    bge line_upwards
    movs r4, r2
    subs r2, r0
    movs r1, r5
    movs r5, r3
    movs r3, r1
    b line_measure
line_upwards:
    str r6, [r7, #STEEP]
    movs r6, #1
    subs r1, r3, r5
    bge line_rise
    negs r1, r1
    negs r6, r6
line_rise:
    cmp r1, r0
    ble line_start
    movs r0, r4
    movs r4, r5
    movs r5, r0
    movs r0, r2
    movs r2, r3
    movs r3, r0
    b line_measure          @ r6 is not 0
line_start:
    str r0, [r7, #RUN]
    str r1, [r7, #RISE]
    str r6, [r7, #DIRECTION]
    cmp r2, #LONGEST_SIDE
    ble line_last
    movs r2, #LONGEST_SIDE
line_last:
    str r2, [r7, #LAST]
    subs r6, r0, #1
    asrs r6, r6, #1         @ the error
@ Skips to u = 0 by doubling: r1 and r2 are what 2^n steps add to the error and to v.
    movs r2, #0
line_skip:
    negs r4, r4
    ble line_skipped
    lsrs r4, r4, #1
    bcc line_double
    bl line_advance
line_double:
    negs r4, r4
    adds r1, r1
    adds r2, r2
    cmp r1, r0
    blt line_skip
    subs r1, r0
    ldr r3, [r7, #DIRECTION]
    adds r2, r3
    b line_skip
line_skipped:
    negs r4, r4
line_next:
    ldr r0, [r7, #LAST]
    cmp r4, r0
    bgt succeed
    movs r0, r4
    movs r1, r5
    ldr r2, [r7, #STEEP]
    cmp r2, #0
    beq line_plot
    movs r0, r5
    movs r1, r4
line_plot:
    bl paint_pixel
    adds r4, #1
    ldr r0, [r7, #RUN]
    ldr r1, [r7, #RISE]
    movs r2, #0
    bl line_advance
    b line_next

line_advance:
    adds r5, r2
    adds r6, r1
    cmp r6, r0
    blt line_advanced
    subs r6, r0
    ldr r3, [r7, #DIRECTION]
    adds r5, r3
line_advanced:
    bx lr
