\ The relaxation stops at (21/5, 18/5). Two Gomory cuts lead to the integer optimum, 19 at (5, 2).
Maximize
 obj: 3 x + 2 y
Subject To
 first: 2 x + y <= 12
 second: x + 3 y <= 15
General
 x y
End
