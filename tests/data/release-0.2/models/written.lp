Minimize
 obj: 2.5 north_coast + 1.7 north_valley + 1.8 north_hills + 2.4 south_coast + 1.8 south_valley
    + 1.4 south_hills
Subject To
 north: north_coast + north_valley + north_hills = 350
 south: south_coast + south_valley + south_hills = 550
 coast: north_coast + south_coast = 325
 valley: north_valley + south_valley = 300
 hills: north_hills + south_hills = 275
End
