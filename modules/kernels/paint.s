@ The one routine that writes to the frame. It clips first, so no argument can take it outside.

@ Turns the user's x, y, width and height in r0 to r3 into the controller's left, top, right and bottom.
rotate:
    push {r4, r5, lr}
    adds r2, r0
    adds r3, r1
    ldr r4, [r7, #TURN]
    lsrs r4, r4, #1
    bcc rotate_x
    movs r5, r0
    movs r0, r1
    movs r1, r5
    movs r5, r2
    movs r2, r3
    movs r3, r5
rotate_x:
    lsrs r4, r4, #1
    bcc rotate_y
    mov ip, r0
    ldr r5, [r7, #WIDTH]
    subs r0, r5, r2
    mov r2, ip
    subs r2, r5, r2
rotate_y:
    lsrs r4, r4, #1
    bcc rotate_done
    ldr r5, [r7, #HEIGHT]
    subs r4, r5, r1
    subs r1, r5, r3
    movs r3, r4
rotate_done:
    pop {r4, r5, pc}

@ Says where the whole source lies: x, y, width and height in r0 to r3. COLUMN_STEP must be set.
locate:
    push {lr}
    bl rotate
    str r0, [r7, #SOURCE_LEFT]
    str r1, [r7, #SOURCE_TOP]
    subs r2, r0
    subs r3, r1
    ldr r0, [r7, #COLUMN_STEP]
    muls r2, r0
    str r2, [r7, #SOURCE_STRIDE]
    str r3, [r7, #SOURCE_HEIGHT]
    pop {pc}

paint_pixel:
    movs r2, #1
    movs r3, #1
@ Paints the rectangle x, y, width, height in r0 to r3, and notes the change. Changes r0 to r3.
paint:
    push {r4-r6, lr}
    bl rotate
    b paint_clip
@ The same for the controller's left, top, right and bottom.
paint_unrotated:
    push {r4-r6, lr}
paint_clip:
    ldr r4, [r7, #CLIP_LEFT]
    cmp r0, r4
    bge paint_clip_top
    movs r0, r4
paint_clip_top:
    ldr r4, [r7, #CLIP_TOP]
    cmp r1, r4
    bge paint_clip_right
    movs r1, r4
paint_clip_right:
    ldr r4, [r7, #CLIP_RIGHT]
    cmp r2, r4
    ble paint_clip_bottom
    movs r2, r4
paint_clip_bottom:
    ldr r4, [r7, #CLIP_BOTTOM]
    cmp r3, r4
    ble paint_clipped
    movs r3, r4
paint_clipped:
    str r0, [r7, #LEFT]
    str r2, [r7, #RIGHT]
    str r3, [r7, #BOTTOM]
    cmp r0, r2
    blt paint_page
paint_done:
    pop {r4-r6, pc}

@ r1 is the first row that is left.
paint_page:
    ldr r3, [r7, #BOTTOM]
    cmp r1, r3
    bge paint_done
    lsrs r2, r1, #3
    lsls r6, r2, #3         @ the page's top row
    subs r1, r6
    subs r3, r6
    movs r4, #255
    movs r5, #255
    lsls r4, r1
    cmp r3, #8
    bge paint_rows
    lsls r5, r3
    bics r4, r5
paint_rows:
    str r4, [r7, #ROWS]
    movs r1, #8
    adds r1, r6
    str r1, [r7, #TOP]

    movs r3, #PAGES - 1
    ands r3, r2
    adds r3, r7
    adds r3, #SPANS
    ldr r0, [r7, #LEFT]
    ldr r5, [r7, #RIGHT]
    ldrb r4, [r3]
    cmp r0, r4
    bhs paint_span_end
    strb r0, [r3]
paint_span_end:
    ldrb r4, [r3, #PAGES]
    cmp r5, r4
    bls paint_target
    strb r5, [r3, #PAGES]

@ r3 walks the frame up to ip, in steps of lr.
paint_target:
    ldr r3, [r7, #WIDTH]
    muls r3, r2
    adds r5, r3
    adds r3, r0
    ldr r4, [r7, #PLANES]
    mov lr, r4
    str r4, [r7, #PLANE]
    muls r3, r4
    muls r5, r4
    ldr r4, [r7, #FRAME_ADDRESS]
    adds r3, r4
    adds r5, r4
    mov ip, r5

@ r0 walks the source. The eight bits are those of r0 and r0 + r1, from bit r2 on.
@ Where one of the two pages is outside the source, both are the other: ROWS hides the difference.
    ldr r1, [r7, #SOURCE_LEFT]
    subs r0, r1
    ldr r1, [r7, #COLUMN_STEP]
    muls r0, r1
    ldr r1, [r7, #SOURCE]
    adds r0, r1
    ldr r1, [r7, #SOURCE_TOP]
    subs r6, r1
    movs r2, #7
    ands r2, r6
    subs r6, r2
    bmi paint_one_page
    ldr r1, [r7, #SOURCE_STRIDE]
    lsrs r4, r6, #3
    muls r4, r1
    adds r0, r4
    adds r6, #8
    ldr r4, [r7, #SOURCE_HEIGHT]
    cmp r6, r4
    blt paint_plane
paint_one_page:
    movs r1, #0

@ The first plane holds the level's high bit. r4 is the bits to clear, r5 the bits to flip.
paint_plane:
    ldr r6, [r7, #PLANE]
    ldr r4, [r7, #LEVEL]
    lsrs r4, r6
    ldr r5, [r7, #ROWS]
    ldr r4, [r7, #CLEAR]
    bcs paint_flip
    ands r4, r5
    movs r5, #0
    b paint_row
paint_flip:
    ands r4, r5
paint_row:
    ldr r6, [r7, #COLUMN_STEP]
    push {r6, r7}
    push {r0, r3}
    ldr r6, [r7, #SOURCE]
    cmp r6, #0
    beq paint_solid
paint_column:
    ldrb r6, [r0, r1]
    lsls r6, r6, #8
    ldrb r7, [r0]
    orrs r6, r7
    lsrs r6, r2
    ldrb r7, [r3]
    ands r7, r4
    eors r7, r5
    ands r6, r7
    ldrb r7, [r3]
    eors r7, r6
    strb r7, [r3]
    ldr r6, [sp, #8]
    adds r0, r6
    add r3, lr
    cmp r3, ip
    blo paint_column
    b paint_row_done
paint_solid:
    ldrb r6, [r3]
    bics r6, r4
    eors r6, r5
    strb r6, [r3]
    add r3, lr
    cmp r3, ip
    blo paint_solid
paint_row_done:
    pop {r0, r3, r6, r7}
    adds r3, #1
    ldr r6, [r7, #PLANE_STEP]
    adds r0, r6
    ldr r6, [r7, #PLANE]
    subs r6, #1
    str r6, [r7, #PLANE]
    bne paint_plane
    ldr r1, [r7, #TOP]
    b paint_page

@ Gives in r0 the level at column r0, row r1 of the pages at r4, which are r2 wide and have r3 planes. Changes r1 to r5.
read_level:
    lsrs r5, r1, #3
    muls r2, r5
    adds r2, r0
    muls r2, r3
    adds r4, r2
    lsls r5, r5, #3
    subs r1, r5
    adds r1, #1
    movs r0, #0
read_level_plane:
    ldrb r2, [r4]
    adds r4, #1
    lsrs r2, r1
    adcs r0, r0
    subs r3, #1
    bne read_level_plane
    bx lr
