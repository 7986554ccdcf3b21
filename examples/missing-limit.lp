\ Unbounded: nothing limits the two products once they are made together.
Maximize
 profit: 3 x + 2 y
Subject To
 balance: x - y <= 2
 minimum: x + y >= 1
End
