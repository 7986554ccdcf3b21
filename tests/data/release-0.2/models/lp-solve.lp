/* As lp_solve reads it. */
max: 3x + 2y;
wood: x + y <= 4.5;
-2 <= x - y <= 1;
int y;
