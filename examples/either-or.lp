\ Two jobs share a machine, so either a ends before b starts or b ends before a starts.
Minimize
 lateness: 3 start_a + 2 start_b
Subject To
 a_then_b: start_a - start_b + 1000 a_first <= 995
 b_then_a: start_b - start_a - 1000 a_first <= -3
Bounds
 start_b >= 1
Binary
 a_first
End
