Optimal - objective value             280
      0 lumber                 24                      -0
      1 finishing              20                      10
      2 carpentry               8                      10
      0 desks                   2                      -0
      1 tables                  0                      -5
      2 chairs                  8                      -0
