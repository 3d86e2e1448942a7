Maximize
 gain: 2 oats + 5 rye
Subject To
 field: oats - rye <= 3
 seed: oats + rye >= 8
End
