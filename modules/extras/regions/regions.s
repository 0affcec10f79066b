@ The methods of lcm-regions. Each refuses a rectangle with a number that is NaN or too large.
.include "../../kernels/extra.s"
uses to_integer
uses solid
uses paint
uses confine
uses rotate
uses paint_box

@ set_clip(x, y, width, height). Where it refuses, nothing can be drawn.
set_clip:
    begin
    ldr right, [state, #WIDTH]
    ldr bottom, [state, #HEIGHT]
    ldr r0, [state, #TURN]
    lsrs r0, r0, #1
    bcc clip_to_glass
    swap right, bottom, r0
clip_to_glass:
    movs left, #0
    movs top, #0
    bl store_clip
    cmp unfit, #0
    bne clip_to_nothing
    load_four ARGUMENTS
    adds right, x, width
    adds bottom, y, height
    bl confine
    blt clip_done
clip_to_nothing:
    movs left, #0
    movs top, #0
    movs right, #0
    movs bottom, #0
clip_done:
    bl store_clip
    movs result, unfit
    b leave

store_clip:
    movs r4, #CLIP_LEFT
    adds r4, state
    stm r4!, {r0-r3}
    bx lr

@ invert(x, y, width, height)
invert:
    begin
    cmp unfit, #0
    bne refuse
    movs r0, #255
    bl solid
    str unfit, [state, #CLEAR]
    load_four ARGUMENTS
    bl paint
    b succeed

@ scroll(x, y, width, height), by the distances and with the level at SCROLLING.
scroll:
    begin
    cmp unfit, #0
    bne refuse
    movs r0, #0
    bl floor_or_zero
    movs r4, result
    movs r0, #8
    bl floor_or_zero
    movs r5, result
    movs r0, #16
    bl floor_or_zero
    bl solid
    load_four ARGUMENTS
    bl scroll_rectangle
    b succeed

@ Floors the double that lies r0 bytes into SCROLLING. NaN gives 0.
floor_or_zero:
    push {lr}
    adr r1, SCROLLING
    adds r0, r1
    bl to_integer
    test_nan result, r1
    bne floor_done
    movs result, #0
floor_done:
    pop {pc}

.include "scroll.s"

.balign 4
SCROLLING:                  @ three doubles
.equ SIZE, SCROLLING + 3 * 8

.global set_clip, invert, scroll, SCROLLING, SIZE
