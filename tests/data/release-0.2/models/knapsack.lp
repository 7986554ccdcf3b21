\ Which of six items to pack within a weight of 26.
Maximize
 value: 24 tent + 13 stove + 23 food + 15 camera + 16 rope + 7 book
Subject To
 weight: 12 tent + 7 stove + 11 food + 8 camera + 9 rope + 5 book <= 26
Binary
 tent stove food camera rope book
End
