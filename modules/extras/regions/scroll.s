@ Moves the content of a rectangle within the frame.

@ The distance, in the user's axes and then in the controller's.
shift_x .req r4
shift_y .req r5

@ Places on the stack: the box that may change, and the part of it that gets moved pixels.
.equ BOX, 0
.equ KEPT, 16
.equ SCROLL_BYTES, 32
.equ BOX_LEFT, 0
.equ BOX_TOP, 4
.equ BOX_RIGHT, 8
.equ BOX_BOTTOM, 12

.macro load_box place
    add r3, sp, #\place
    ldm r3, {r0-r3}
.endm

.macro store_box place
    add r6, sp, #\place
    stm r6!, {r0-r3}
.endm

@ Cuts the distance off one end of an axis, where the new pixels come in.
.macro keep_along shift, low, high
    cmp \shift, #0
    blt . + 6
    adds \low, \shift
    b . + 4
    adds \high, \shift
.endm

@ Scrolls the rectangle in r0 to r3 by r4 and r5, and paints what that uncovers in the level that `solid` has set.
@ Changes r4 to r6.
scroll_rectangle:
    push {lr}
    sub sp, #SCROLL_BYTES
    adds right, x, width
    adds bottom, y, height
    bl confine
    bge scroll_done
    store_box BOX
    keep_along shift_x, left, right
    keep_along shift_y, top, bottom
    store_box KEPT
    cmp left, right
    bge scroll_all_new
    cmp top, bottom
    blt scroll_some_kept
scroll_all_new:
    load_box BOX
    bl paint_box
    b scroll_done
scroll_some_kept:
    subs left, shift_x
    subs right, shift_x
    subs top, shift_y
    subs bottom, shift_y
    bl rotate
    movs r4, left
    movs r5, top
    load_box KEPT
    bl rotate
    subs shift_x, left, r4
    subs shift_y, top, r5
    bl move_pages
@ Painting nothing notes the change.
    ldr r4, [state, #LEVEL]
    movs r0, #0
    str r0, [state, #LEVEL]
    str r0, [state, #CLEAR]
    load_box KEPT
    bl paint_box
    movs r0, r4
    bl solid
@ Of these four strips, at least two are empty.
.macro uncover edge, field
    load_box BOX
    ldr \edge, [sp, #KEPT + \field]
    bl paint_box
.endm
    uncover right, BOX_LEFT
    uncover left, BOX_RIGHT
    uncover bottom, BOX_TOP
    uncover top, BOX_BOTTOM
scroll_done:
    add sp, #SCROLL_BYTES
    pop {pc}

@ Gives each pixel of a box in the controller's axes the level that lay shift_x and shift_y before it.
@ It starts at the side towards which they move, so that it reads each byte before it changes it.
.equ STRIDE, SOURCE_STRIDE  @ the bytes of a page
.equ STEP, COLUMN_STEP      @ 1 or -1
.equ MOVED_BYTES, SOURCE_LEFT
.equ MOVED_ROWS, SOURCE_TOP
page .req r6
move_pages:
    push {lr}
    ldr r6, [state, #PLANES]
    muls left, r6
    muls right, r6
    muls shift_x, r6
    str shift_x, [state, #MOVED_BYTES]
    str shift_y, [state, #MOVED_ROWS]
    str top, [state, #TOP]
    str bottom, [state, #BOTTOM]
    ldr r1, [state, #WIDTH]
    muls r1, r6
    str r1, [state, #STRIDE]
    movs r1, #1
    cmp shift_x, #0
    ble move_ends
    negs r1, r1
    swap left, right, r6
    subs left, #1
    subs right, #1
move_ends:
    str r1, [state, #STEP]
    str left, [state, #LEFT]
    str right, [state, #RIGHT]
    ldr page, [state, #TOP]
    cmp shift_y, #0
    ble move_first_page
    subs page, bottom, #1
move_first_page:
    lsrs page, page, #3

rows .req r4
target .req r0
source .req r1              @ as a distance from the target
next_source .req r2         @ the same for the page below
bit_shift .req r5
target_end .req ip
step .req lr
move_page:
    lsls r2, page, #3
    ldr r0, [state, #TOP]
    subs r0, r2
    cmp r0, #8
    bge move_done
    asrs r1, r0, #31
    bics r0, r1
    movs rows, #255
    lsls rows, r0
    ldr r0, [state, #BOTTOM]
    subs r0, r2
    ble move_done
    movs r1, #255
    lsls r1, r0
    bics rows, r1
    ldr r3, [state, #STRIDE]
    ldr source, [state, #MOVED_ROWS]
    negs source, source
    movs bit_shift, #7
    ands bit_shift, source
    asrs source, source, #3
    muls source, r3
    ldr r0, [state, #MOVED_BYTES]
    subs source, r0
    adds next_source, source, r3
    muls r3, page
    ldr r0, [state, #FRAME_ADDRESS]
    adds r3, r0
    ldr r0, [state, #RIGHT]
    adds r0, r3
    mov target_end, r0
    ldr r0, [state, #STEP]
    mov step, r0
    ldr target, [state, #LEFT]
    adds target, r3
    push {page}
@ A page next to the frame may be read: it lies in the same string, and `rows` hides it.
move_byte:
    ldrb r3, [target, next_source]
    lsls r3, r3, #8
    ldrb r6, [target, source]
    orrs r3, r6
    lsrs r3, bit_shift
    ldrb r6, [target]
    eors r3, r6
    ands r3, rows
    eors r3, r6
    strb r3, [target]
    add target, step
    cmp target, target_end
    bne move_byte
    pop {page}
    adds page, #1
    ldr r0, [state, #MOVED_ROWS]
    cmp r0, #0
    ble move_page
    subs page, #2
    b move_page
move_done:
    pop {pc}
.unreq shift_x
.unreq shift_y
.unreq page
.unreq rows
.unreq target
.unreq source
.unreq next_source
.unreq bit_shift
.unreq target_end
.unreq step
