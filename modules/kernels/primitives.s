@ The display's methods for pixels, rectangles and lines.

@ clear(level) fills the clip rectangle.
clear:
    begin
    ldr r0, [state, #ARGUMENTS]
    test_nan r0, r1
    bne clear_level
    movs r0, #0
clear_level:
    bl solid
    bl visible
    bl paint_box
    b succeed

@ touch(left, top, right, bottom) notes a change that the firmware's graphics made, in the controller's axes.
touch:
    begin
    movs r0, #0
    bl solid
    movs r0, #0
    str r0, [state, #CLEAR]
    load_four ARGUMENTS
    bl paint_pages
    b succeed

@ set_pixel(x, y, level)
set_pixel:
    begin
    ldr r0, [state, #ARGUMENTS + 8]
    bl solid
    load_four ARGUMENTS
    bl plot
    b succeed

@ get_pixel(x, y)
get_pixel:
    begin
    load_four ARGUMENTS
    bl level_at
    b leave

@ fill(x, y, width, height) in the level at FIFTH. It refuses numbers that are NaN or too large.
fill:
    begin
    cmp unfit, #0
    bne refuse
    bl arguments_with_level
    bl paint
    b succeed

@ line(x0, y0, x1, y1), like `fill`.
line:
    begin
    cmp unfit, #0
    bne refuse
    bl arguments_with_level
    bl draw_line
    b succeed
