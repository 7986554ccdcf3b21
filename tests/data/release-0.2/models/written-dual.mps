* y_lumber belongs to row lumber
* y_finishing belongs to row finishing
* y_carpentry belongs to row carpentry
NAME          model FREE
ROWS
 N  obj
 G  desks
 G  tables
 G  chairs
COLUMNS
    y_lumber  obj       48
    y_lumber  desks     8
    y_lumber  tables    6
    y_lumber  chairs    1
    y_finishing  obj       20
    y_finishing  desks     4
    y_finishing  tables    2
    y_finishing  chairs    1.5
    y_carpentry  obj       8
    y_carpentry  desks     2
    y_carpentry  tables    1.5
    y_carpentry  chairs    0.5
RHS
    RHS       desks     60
    RHS       tables    30
    RHS       chairs    20
BOUNDS
ENDATA
