\ Its certificate has a common denominator, and its objective a constant.
Maximize
 x + y + z + 5
Subject To
 a: 1e-250 x + 3 y + z <= 1
 b: 7 x + 1e-250 y + z <= 1
 c: x + y + 11 z <= 1
End
