* Two plants supply three markets. Supply equals demand, so one equation is redundant.
NAME transport
ROWS
 N cost
 E north
 E south
 E coast
 E valley
 E hills
COLUMNS
 north_coast  cost 2.5 north 1
 north_coast  coast 1
 north_valley cost 1.7 north 1
 north_valley valley 1
 north_hills  cost 1.8 north 1
 north_hills  hills 1
 south_coast  cost 2.4 south 1
 south_coast  coast 1
 south_valley cost 1.8 south 1
 south_valley valley 1
 south_hills  cost 1.4 south 1
 south_hills  hills 1
RHS
 rhs north 350 south 550
 rhs coast 325 valley 300
 rhs hills 275
ENDATA
