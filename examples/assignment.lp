\ Three machines take one job each, in the least total time.
Minimize
 time: 9 a1 + 2 a2 + 7 a3 + 6 b1 + 4 b2 + 3 b3 + 5 c1 + 8 c2 + 1 c3
Subject To
 machine_a: a1 + a2 + a3 = 1
 machine_b: b1 + b2 + b3 = 1
 machine_c: c1 + c2 + c3 = 1
 job_1: a1 + b1 + c1 = 1
 job_2: a2 + b2 + c2 = 1
 job_3: a3 + b3 + c3 = 1
Binary
 a1 a2 a3 b1 b2 b3 c1 c2 c3
End
