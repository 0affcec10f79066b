@ An image is its width and height as the user sees them, then pages laid out like the frame.

@ blit(x, y, address, mode). Mode 0 copies, 1 draws over, 2 is xor, and 3 clears where the image is set.
blit:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r4, [sp, #RAW + 16]
    ldr r5, [sp, #RAW + 20]
    ldrh r2, [r4]
    ldrh r3, [r4, #2]
    str r2, [r7, #ARGUMENTS + 8]
    str r3, [r7, #ARGUMENTS + 12]
    adds r4, #4
    ldr r6, [r7, #PLANES]
    str r6, [r7, #COLUMN_STEP]
    movs r0, #0
    bl solid
    bl arguments
    bl locate
    cmp r5, #2
    beq blit_flip
    cmp r5, #0
    bne blit_erase_plane
    movs r6, #0
    b blit_erase
blit_erase_plane:
    subs r6, #1
    adds r0, r4, r6
    str r0, [r7, #SOURCE]
blit_erase:
    bl arguments
    bl paint
    cmp r6, #0
    bne blit_erase_plane
    cmp r5, #3
    beq blit_done
blit_flip:
    str r4, [r7, #SOURCE]
    movs r0, #0
    str r0, [r7, #CLEAR]
    movs r0, #1
    str r0, [r7, #PLANE_STEP]
    movs r0, #3
    str r0, [r7, #LEVEL]
    bl arguments
    bl paint
blit_done:
    b succeed

@ pack(width, height, planes, map) draws the upright picture that follows the frame. With 0 planes it has a byte for each pixel.
@ Nibble n of the map is the level to draw for level n. Above 3 it leaves the pixel alone.
pack:
    push {r0-r3}
    push {r4-r7, lr}
    bl enter
    ldr r5, [r7, #ARGUMENTS + 4]
pack_row:
    subs r5, #1
    bmi blit_done
    ldr r6, [r7, #ARGUMENTS]
pack_pixel:
    subs r6, #1
    bmi pack_row
    bl after_frame
    movs r4, r0
    ldr r2, [r7, #ARGUMENTS]
    ldr r3, [r7, #ARGUMENTS + 8]
    cmp r3, #0
    bne pack_pages
    muls r2, r5
    adds r2, r6
    ldrb r0, [r4, r2]
    cmp r0, #3
    bls pack_map
    movs r0, #3
    b pack_map
pack_pages:
    push {r5}
    movs r0, r6
    movs r1, r5
    bl read_level
    pop {r5}
pack_map:
    lsls r1, r0, #2
    ldr r0, [r7, #ARGUMENTS + 12]
    lsrs r0, r1
    lsls r0, r0, #28
    lsrs r0, r0, #28
    cmp r0, #3
    bhi pack_pixel
    bl solid
    movs r0, r6
    movs r1, r5
    bl paint_pixel
    b pack_pixel
