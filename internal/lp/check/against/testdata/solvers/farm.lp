Maximize
 gain: 5 oats + 4 rye
Subject To
 field: 2 oats + 3 rye <= 24
 seed: oats <= 6
End
