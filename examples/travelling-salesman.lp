\ A tour of five towns. xij means that j follows i; the places ui rule out short loops
\ (Miller, Tucker and Zemlin).
Minimize
 length: 12 x12 + 10 x13 + 19 x14 + 8 x15
       + 12 x21 + 3 x23 + 7 x24 + 14 x25
       + 10 x31 + 3 x32 + 6 x34 + 20 x35
       + 19 x41 + 7 x42 + 6 x43 + 17 x45
       + 8 x51 + 14 x52 + 20 x53 + 17 x54
Subject To
 leave1: x12 + x13 + x14 + x15 = 1
 leave2: x21 + x23 + x24 + x25 = 1
 leave3: x31 + x32 + x34 + x35 = 1
 leave4: x41 + x42 + x43 + x45 = 1
 leave5: x51 + x52 + x53 + x54 = 1
 enter1: x21 + x31 + x41 + x51 = 1
 enter2: x12 + x32 + x42 + x52 = 1
 enter3: x13 + x23 + x43 + x53 = 1
 enter4: x14 + x24 + x34 + x54 = 1
 enter5: x15 + x25 + x35 + x45 = 1
 order23: u2 - u3 + 4 x23 <= 3
 order24: u2 - u4 + 4 x24 <= 3
 order25: u2 - u5 + 4 x25 <= 3
 order32: u3 - u2 + 4 x32 <= 3
 order34: u3 - u4 + 4 x34 <= 3
 order35: u3 - u5 + 4 x35 <= 3
 order42: u4 - u2 + 4 x42 <= 3
 order43: u4 - u3 + 4 x43 <= 3
 order45: u4 - u5 + 4 x45 <= 3
 order52: u5 - u2 + 4 x52 <= 3
 order53: u5 - u3 + 4 x53 <= 3
 order54: u5 - u4 + 4 x54 <= 3
Bounds
 1 <= u2 <= 4
 1 <= u3 <= 4
 1 <= u4 <= 4
 1 <= u5 <= 4
Binary
 x12 x13 x14 x15 x21 x23 x24 x25 x31 x32 x34 x35 x41 x42 x43 x45 x51 x52 x53 x54
End
