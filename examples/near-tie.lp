\ The second route pays 1e-25 more. No double can tell the two apart.
Maximize
 pay: first + 1.0000000000000000000000001 second
Subject To
 capacity: first + second <= 1
End
