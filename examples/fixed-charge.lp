\ A plant can only make anything if it is opened, at a fixed cost.
Minimize
 cost: 2 north + 3 south + 1.5 east + 120 open_north + 40 open_south + 210 open_east
Subject To
 demand: north + south + east >= 130
 north_capacity: north -  80 open_north <= 0
 south_capacity: south -  70 open_south <= 0
 east_capacity:  east  - 100 open_east  <= 0
Binary
 open_north open_south open_east
End
