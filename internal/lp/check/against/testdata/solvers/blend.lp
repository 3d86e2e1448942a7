\ A minimum with a free variable, an equality, bounds, long names, and a row that has a column's name.
Minimize
 cost: 2 p + 3 a_long_name_for_the_first_oil + 4 a_long_name_for_the_other_oil + 7 z(1,2)
Subject To
 demand: p + a_long_name_for_the_first_oil + z(1,2) >= 4.1234567
 a_long_name_for_the_balance: p - a_long_name_for_the_first_oil <= 10
 p: 3 a_long_name_for_the_other_oil = 1
Bounds
 a_long_name_for_the_first_oil free
 z(1,2) <= 5
End
