package decimal_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lp68/lp68/formats/decimal"
	"github.com/lp68/lp68/internal/testkit/seeded"
)

func power(n int) *big.Rat {
	scale := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		return scale.Inv(scale)
	}
	return scale
}

func value(n decimal.Number) *big.Rat {
	mantissa, exponent := n.Parts()
	return new(big.Rat).Mul(big.NewRat(int64(mantissa), 1), power(exponent-8))
}

// cut drops all of x below 10^place.
func cut(x *big.Rat, place int) *big.Rat {
	units := new(big.Rat).Quo(x, power(place))
	whole := new(big.Rat).SetInt(new(big.Int).Quo(units.Num(), units.Denom()))
	return whole.Mul(whole, power(place))
}

// keep is the machine's rule for a result, in math/big.
func keep(x *big.Rat, over, under decimal.Fault) (*big.Rat, decimal.Fault) {
	if x.Sign() == 0 {
		return x, 0
	}
	exponent := len(x.Num().String()) - len(x.Denom().String()) - 3
	for new(big.Rat).Abs(x).Cmp(power(exponent)) >= 0 {
		exponent++
	}
	switch {
	case exponent > 99:
		return new(big.Rat).Mul(big.NewRat(int64(x.Sign())*99999999, 1), power(91)), over
	case exponent < -99:
		return new(big.Rat), under
	}
	return cut(x, exponent-8), 0
}

func numbers(lowest, highest int) *rapid.Generator[decimal.Number] {
	return rapid.Custom(func(t *rapid.T) decimal.Number {
		digits := rapid.OneOf(
			rapid.Int64Range(10_000_000, 99_999_999),
			rapid.SampledFrom([]int64{0, 10_000_000, 10_000_001, 11_000_000, 31_622_776, 31_622_777, 50_000_000,
				90_000_000, 99_999_998, 99_999_999}),
		).Draw(t, "digits")
		sign := rapid.SampledFrom([]int64{-1, 1}).Draw(t, "sign")
		return decimal.New(sign*digits, rapid.IntRange(lowest, highest).Draw(t, "exponent")-8)
	})
}

func spread(t *rapid.T) *rapid.Generator[decimal.Number] {
	bounds := rapid.SampledFrom([][2]int{{0, 1}, {-5, 5}, {-99, 99}, {90, 99}, {-99, -90}, {40, 50},
		{-50, -40}}).Draw(t, "range")
	return numbers(bounds[0], bounds[1])
}

func TestArithmeticAgainstMathBig(t *testing.T) {
	seeded.Check(t, 5000, func(t *rapid.T) {
		each := spread(t)
		a, b := each.Draw(t, "a"), each.Draw(t, "b")
		expect := func(name string, exact *big.Rat, over, under decimal.Fault) func(decimal.Number, decimal.Fault) {
			return func(got decimal.Number, fault decimal.Fault) {
				want, wantFault := keep(exact, over, under)
				if value(got).Cmp(want) != 0 || fault != wantFault {
					t.Fatalf("%v %s %v = %v %v, want %v %v", a, name, b, got, fault, want, wantFault)
				}
			}
		}
		_, aExponent := a.Parts()
		_, bExponent := b.Parts()
		last := max(aExponent, bExponent) - 8
		expect("+", new(big.Rat).Add(cut(value(a), last), cut(value(b), last)), decimal.AddOverflow,
			decimal.AddUnderflow)(a.Add(b))
		expect("-", new(big.Rat).Sub(cut(value(a), last), cut(value(b), last)), decimal.AddOverflow,
			decimal.AddUnderflow)(a.Sub(b))
		expect("×", new(big.Rat).Mul(value(a), value(b)), decimal.MulOverflow, decimal.MulUnderflow)(a.Mul(b))
		if a.Compare(b) != value(a).Cmp(value(b)) || a.Sign() != value(a).Sign() || a.Neg().Sign() != -a.Sign() ||
			(a.Neg() == a) != (a.Sign() == 0) {
			t.Fatalf("%v has the sign %d, its negative is %v, and against %v it gives %d",
				a, a.Sign(), a.Neg(), b, a.Compare(b))
		}
		if b.Sign() != 0 {
			expect("/", new(big.Rat).Quo(value(a), value(b)), decimal.DivOverflow, decimal.DivUnderflow)(a.Div(b))
		}
	})
}

func checkRectangles(t interface{ Fatalf(string, ...any) }, rule *decimal.Rectangles, pivotRow, row []decimal.Number) {
	got := slices.Clone(row)
	rule.Prepare(pivotRow, 0)
	faults := append(rule.Apply(got), make([]decimal.Fault, len(row))...)
	if got[0] != row[0] {
		t.Fatalf("the pivot column changed from %v to %v", row[0], got[0])
	}
	for j := 1; j < len(row); j++ {
		product, mulFault := pivotRow[j].Mul(row[0])
		ratio, divFault := product.Div(pivotRow[0])
		want, subFault := row[j].Sub(ratio)
		if got[j] != want || faults[j] != mulFault|divFault|subFault {
			t.Fatalf("%v - (%v × %v) / %v = %v %v, want %v %v",
				row[j], pivotRow[j], row[0], pivotRow[0], got[j], faults[j], want, mulFault|divFault|subFault)
		}
	}
}

func TestRectanglesAreMulDivAndSub(t *testing.T) {
	var rule decimal.Rectangles // one for all, as in a run
	seeded.Check(t, 5000, func(t *rapid.T) {
		length := rapid.IntRange(1, 6).Draw(t, "length")
		checkRectangles(t, &rule, rapid.SliceOfN(spread(t), length, length).Draw(t, "pivot row"),
			rapid.SliceOfN(spread(t), length, length).Draw(t, "row"))
	})
}

// With a pivot of 1 the ratio is a itself, so the sum can be put on each edge of the tables.
func TestRectanglesAtEveryEdgeOfASum(t *testing.T) {
	var rule decimal.Rectangles
	one := decimal.New(1, 0)
	for _, edge := range []int64{0, 10, 1e5, 1e6, 1e7, 1e8, 199_999_990} {
		for near := edge - 12; near <= edge+8; near++ {
			for _, x := range []int64{99_999_999, 55_555_555, 10_000_000} {
				for _, sign := range []int64{1, -1} {
					checkRectangles(t, &rule, []decimal.Number{one, decimal.New(sign*(x-near), 0)},
						[]decimal.Number{one, decimal.New(sign*x, 0)})
				}
			}
		}
	}
}

// A product turns from fifteen digits to sixteen, and passes the pivot's digits, at one a for each b.
func TestRectanglesAtTheEdgesOfAProduct(t *testing.T) {
	var rule decimal.Rectangles
	seeded.Check(t, 2000, func(t *rapid.T) {
		b, pivot, x := numbers(0, 0).Draw(t, "b"), numbers(0, 0).Draw(t, "pivot"), numbers(-9, 9).Draw(t, "x")
		for _, product := range []decimal.Number{decimal.New(1, 0), pivot} {
			edge, _ := product.Div(b)
			digits, _ := edge.Parts()
			for near := digits - 2; near <= digits+2; near++ {
				checkRectangles(t, &rule, []decimal.Number{pivot, decimal.New(int64(near), -8)}, []decimal.Number{b, x})
			}
		}
	})
}

func TestNewAndStringKeepEveryDigit(t *testing.T) {
	seeded.Check(t, 2000, func(t *rapid.T) {
		coefficient, exponent := rapid.Int64().Draw(t, "coefficient"), rapid.IntRange(-130, 110).Draw(t, "power")
		n := decimal.New(coefficient, exponent)
		want, _ := keep(new(big.Rat).Mul(big.NewRat(coefficient, 1), power(exponent)), 0, 0)
		for _, text := range []string{n.String(), n.Stored()} {
			if got, ok := new(big.Rat).SetString(text); !ok || got.Cmp(want) != 0 {
				t.Fatalf("New(%d, %d) shows as %s, want %v", coefficient, exponent, text, want)
			}
		}
	})
}

func TestArithmeticDoesNotAllocate(t *testing.T) {
	a, b := decimal.New(-7, 0), decimal.New(3, -2)
	var rule decimal.Rectangles
	pivotRow, row := []decimal.Number{a, b}, []decimal.Number{b, a}
	allocations := testing.AllocsPerRun(10, func() {
		x, _ := a.Add(b)
		x, _ = x.Mul(a)
		row[1], _ = x.Div(b)
		rule.Prepare(pivotRow, 0)
		rule.Apply(row)
	})
	if allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

func Example() {
	one, three := decimal.New(1, 0), decimal.New(3, 0)
	third, _ := one.Div(three)
	back, _ := third.Mul(three)
	residue, _ := one.Sub(back)
	fmt.Println(third, back, residue.Stored())

	_, fault := one.Div(decimal.Number{})
	fmt.Println("ER", fault)
	// Output:
	// 0.33333333 0.99999999 .10000000E-06
	// ER E7
}
