\ Infeasible: the orders need more machine time than there is.
Minimize
 cost: 5 bolts + 3 nuts
Subject To
 machine:    2 bolts + nuts <= 100
 bolt_order:   bolts >= 30
 all_orders:   bolts + nuts >= 80
End
