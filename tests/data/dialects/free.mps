* Café
NAME plan
OBJSENSE
 MAX
ROWS
 N gain
 L capacité
 L link
COLUMNS
 thé gain 3 capacité 1
 m 'MARKER' 'INTORG'
 y gain 2 capacité 1
 y link 1
 m 'MARKER' 'INTEND'
 z gain -1 link -1
RHS
 b capacité 4.5 link 3
BOUNDS
 UP b thé 3
 PL b y
 FR b z
ENDATA
