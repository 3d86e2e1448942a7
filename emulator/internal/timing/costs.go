package timing

var costs = [Operations]int64{}
