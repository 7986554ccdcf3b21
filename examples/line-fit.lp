\ The line a t + b with the least worst error at four points. a and b are free.
Minimize
 worst: error
Subject To
 above0:       b + error >= 1
 below0:       b - error <= 1
 above1:   a + b + error >= 2.1
 below1:   a + b - error <= 2.1
 above2: 2 a + b + error >= 2.8
 below2: 2 a + b - error <= 2.8
 above3: 3 a + b + error >= 4.2
 below3: 3 a + b - error <= 4.2
Bounds
 a free
 b free
End
