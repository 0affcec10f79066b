@ Rectangles, solid or through a source picture. `paint` clips first, so no argument can take it outside the frame.

@ Gives the clip rectangle as a box.
visible:
    load_four CLIP_LEFT
    bx lr

@ Cuts a box down to the clip rectangle. The flags are "less than" where some of it is left.
confine:
    push {r4, lr}
    ldr r4, [state, #CLIP_LEFT]
    at_least left, r4
    ldr r4, [state, #CLIP_TOP]
    at_least top, r4
    ldr r4, [state, #CLIP_RIGHT]
    at_most right, r4
    ldr r4, [state, #CLIP_BOTTOM]
    at_most bottom, r4
    cmp left, right
    bge confine_done
    cmp top, bottom
confine_done:
    pop {r4, pc}

@ Turns a box from the user's axes into the controller's.
turns .req r4
rotate:
    push {r4, r5, lr}
    ldr turns, [state, #TURN]
    lsrs turns, turns, #1
    bcc rotate_x
    swap left, top, r5
    swap right, bottom, r5
rotate_x:
    lsrs turns, turns, #1
    bcc rotate_y
    mov ip, left
    ldr r5, [state, #WIDTH]
    subs left, r5, right
    mov right, ip
    subs right, r5, right
rotate_y:
    lsrs turns, turns, #1
    bcc rotate_done
    ldr r5, [state, #HEIGHT]
    subs r4, r5, top
    subs top, r5, bottom
    movs bottom, r4
rotate_done:
    pop {r4, r5, pc}
.unreq turns

@ Takes the rectangle that the whole source covers. COLUMN_STEP must be set.
locate:
    push {lr}
    adds right, x, width
    adds bottom, y, height
    bl rotate
    str left, [state, #SOURCE_LEFT]
    str top, [state, #SOURCE_TOP]
    subs width, right, left
    subs height, bottom, top
    ldr r0, [state, #COLUMN_STEP]
    muls width, r0
    str width, [state, #SOURCE_STRIDE]
    str height, [state, #SOURCE_HEIGHT]
    pop {pc}

@ Notes that the columns from `left` to `right` of page r3 have changed. Changes only r3 and r4.
note_span:
    adds r3, state
    adds r3, #SPANS
    ldrb r4, [r3]
    cmp left, r4
    bhs note_end
    strb left, [r3]
note_end:
    ldrb r4, [r3, #PAGES]
    cmp right, r4
    bls note_done
    strb right, [r3, #PAGES]
note_done:
    bx lr

@ Paints a rectangle, and notes the change.
paint:
    adds right, x, width
    adds bottom, y, height
@ The same for a box.
paint_box:
    push {r4-r6, lr}
    bl confine
    bge paint_done
    bl rotate
    b paint_start
@ The same for a box in the controller's axes, which must lie in the frame.
paint_pages:
    push {r4-r6, lr}
paint_start:
    str left, [state, #LEFT]
    str right, [state, #RIGHT]
    str bottom, [state, #BOTTOM]

page .req r5
page_top .req r6
paint_page:
    ldr bottom, [state, #BOTTOM]
    cmp top, bottom
    blt paint_rows
paint_done:
    pop {r4-r6, pc}
paint_rows:
    lsrs page, top, #3
    lsls page_top, page, #3
    subs top, page_top
    subs bottom, page_top
    movs r4, #255
    lsls r4, top
    movs r2, #255
    lsls r2, bottom
    bics r4, r2
    str r4, [state, #ROWS]
    movs top, #8
    adds top, page_top
    str top, [state, #TOP]
    ldr left, [state, #LEFT]
    ldr right, [state, #RIGHT]
    movs r3, page
    bl note_span

target .req r3
target_end .req ip
target_step .req lr
    ldr target, [state, #WIDTH]
    muls target, page
    adds right, target
    adds target, left
    ldr r4, [state, #PLANES]
    mov target_step, r4
    str r4, [state, #PLANE]
    muls target, r4
    muls right, r4
    ldr r4, [state, #FRAME_ADDRESS]
    adds target, r4
    adds right, r4
    mov target_end, right

@ The eight bits for a byte of the frame are those of `source` and of the byte `next_page` after it, from bit `shift` on.
@ Where one of the two pages is outside the source, both are the other: ROWS hides the difference.
source .req r0
next_page .req r1
shift .req r2
    ldr r1, [state, #SOURCE]
    cmp r1, #0
    beq paint_plane
    ldr r2, [state, #SOURCE_LEFT]
    subs source, left, r2
    ldr r2, [state, #COLUMN_STEP]
    muls source, r2
    adds source, r1
    ldr r1, [state, #SOURCE_TOP]
    subs page_top, r1
    movs shift, #7
    ands shift, page_top
    subs page_top, shift
    bmi paint_one_page
    ldr next_page, [state, #SOURCE_STRIDE]
    lsrs r4, page_top, #3
    muls r4, next_page
    adds source, r4
    adds page_top, #8
    ldr r4, [state, #SOURCE_HEIGHT]
    cmp page_top, r4
    blt paint_plane
paint_one_page:
    movs next_page, #0

@ The first plane holds the level's high bit.
to_clear .req r4
to_flip .req r5
dots .req r6
paint_plane:
    ldr r6, [state, #PLANE]
    ldr r4, [state, #LEVEL]
    ldr to_flip, [state, #ROWS]
    lsrs r4, r6
    ldr to_clear, [state, #CLEAR]
    ands to_clear, to_flip
    bcs paint_row
    movs to_flip, #0
paint_row:
    ldr r6, [state, #COLUMN_STEP]
    push {source, next_page, shift, target, r6, state}
.equ SAVED_COLUMN_STEP, 16
    ldr r7, [state, #SOURCE]
    cmp r7, #0
    beq paint_solid
    cmp shift, #0
    beq paint_aligned
paint_shifted:
    ldrb dots, [source, next_page]
    lsls dots, dots, #8
    ldrb r7, [source]
    orrs dots, r7
    lsrs dots, shift
    ldrb r7, [target]
    ands r7, to_clear
    eors r7, to_flip
    ands dots, r7
    ldrb r7, [target]
    eors r7, dots
    strb r7, [target]
    ldr r6, [sp, #SAVED_COLUMN_STEP]
    adds source, r6
    add target, target_step
    cmp target, target_end
    blo paint_shifted
    b paint_row_done
paint_aligned:
    movs r1, r6
paint_aligned_next:
    ldrb dots, [source]
    ldrb r7, [target]
    movs r2, to_clear
    ands r2, r7
    eors r2, to_flip
    ands r2, dots
    eors r7, r2
    strb r7, [target]
    adds source, r1
    add target, target_step
    cmp target, target_end
    blo paint_aligned_next
    b paint_row_done
@ A frame of one plane is painted by words, between the bytes at the ends of the row.
.macro solid_byte
    ldrb r6, [target]
    bics r6, to_clear
    eors r6, to_flip
    strb r6, [target]
    add target, target_step
.endm
.macro to_word bits
    uxtb \bits, \bits
    lsls r6, \bits, #8
    orrs \bits, r6
    lsls r6, \bits, #16
    orrs \bits, r6
.endm
.equ FEWEST_FOR_WORDS, 12
last_word .req r2
paint_solid:
    mov r1, target_step
    cmp r1, #1
    bne paint_solid_bytes
    mov last_word, target_end
    subs r1, last_word, target
    cmp r1, #FEWEST_FOR_WORDS
    blo paint_solid_bytes
    subs last_word, #4
    to_word to_clear
    to_word to_flip
paint_solid_head:
    solid_byte
    lsls r6, target, #30
    bne paint_solid_head
paint_solid_words:
    ldr r6, [target]
    bics r6, to_clear
    eors r6, to_flip
    stm target!, {r6}
    cmp target, last_word
    blo paint_solid_words
paint_solid_bytes:
    solid_byte
    cmp target, target_end
    blo paint_solid_bytes
paint_row_done:
    pop {source, next_page, shift, target, r6, state}
    adds target, #1
    ldr r6, [state, #PLANE_STEP]
    adds source, r6
    ldr r6, [state, #PLANE]
    subs r6, #1
    str r6, [state, #PLANE]
    bne paint_plane
    ldr top, [state, #TOP]
    b paint_page
.unreq page
.unreq page_top
.unreq target
.unreq target_end
.unreq target_step
.unreq source
.unreq next_page
.unreq shift
.unreq to_clear
.unreq to_flip
.unreq dots
.unreq last_word
