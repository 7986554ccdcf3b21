\ Infeasible by 1e-12, which floating-point solvers forgive: 0.333333333333 is not 1/3.
Maximize
 total: a + b + c
Subject To
 whole: a + b + c = 1
Bounds
 a <= 0.333333333333
 b <= 0.333333333333
 c <= 0.333333333333
End
