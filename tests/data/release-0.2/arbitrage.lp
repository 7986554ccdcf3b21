\ Unbounded: a round trip through three currencies gains money.
Maximize
 gain: 1.26 pounds_to_dollars - dollars_to_euros
Subject To
 euros:  0.93 dollars_to_euros - euros_to_pounds = 0
 pounds: 0.86 euros_to_pounds - pounds_to_dollars = 0
End
