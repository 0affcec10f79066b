@ The blitter's routines that an extra's kernel may call, each with its place in the table before the state.
@ Unless its comment says otherwise, a routine keeps r4 to r11.
routine floor_arguments, 0
routine to_integer, 1
routine solid, 2
routine paint, 3
routine plot, 4
routine level_at, 5
routine visible, 6
routine confine, 7
routine rotate, 8
routine paint_box, 9
routine draw_line, 10
routine plain_text, 11
