* Fixed MPS: names with blanks, a range, bounds, and a fixed cost of 40 as the objective constant.
NAME          ALLOY
ROWS
 N  COST
 E  WEIGHT
 G  TIN PART
COLUMNS
    SCRAP A   COST               3.1   WEIGHT              1.
    SCRAP A   TIN PART           .05
    SCRAP B   COST               4.7   WEIGHT              1.
    SCRAP B   TIN PART           .22
    PURE TIN  COST               19.   WEIGHT              1.
    PURE TIN  TIN PART            1.
RHS
    RHS       WEIGHT            100.   TIN PART           15.
    RHS       COST              -40.
RANGES
    RNG       TIN PART            3.
BOUNDS
 UP BND       SCRAP B            45.
ENDATA
