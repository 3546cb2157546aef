package modfunc_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"horocycle/algorithms/computable"
	"horocycle/algorithms/elliptic"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/algorithms/precise"
)

func Example() {
	// The point i/1000, at whatever precision is asked for.
	z := func(prec uint) (precise.Complex, error) {
		return precise.Complex{Im: precise.PowerOfTen(-3, prec)}, nil
	}

	value, err := modfunc.LittleJ(modfunc.Z()).Eval(context.Background(), z)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println("log |j| =", value.Log.Re.Text('f', 11))
	// Output: log |j| = 6283.18530717959
}

func ExampleExpr_Evaluate() {
	z := computable.FromExact(exact.Rationals().Int(-19)).Sqrt()

	result, err := modfunc.LittleJ(modfunc.Z()).Evaluate(context.Background(), z, 25)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(result.Mantissa.Re.Mid().Text('g', 25), result.Doubt == modfunc.Certain)
	// Output: 784074437424.4955200222468 true
}

func ExampleCurveNewform() {
	ctx := context.Background()
	whole := func(n int64) *big.Rat { return big.NewRat(n, 1) }

	curve, err := elliptic.New(whole(0), whole(0), whole(1), whole(-1), whole(0))
	if err != nil {
		log.Fatal(err)
	}

	f, err := modfunc.CurveNewform(ctx, curve)
	if err != nil {
		log.Fatal(err)
	}

	q := exact.Rationals()
	z := computable.FromParts(q.Rat(big.NewRat(23, 100)).Surd(), q.Rat(big.NewRat(1, 1000)).Surd())

	result, err := f.At(modfunc.Z()).Evaluate(ctx, z, 15)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(f.Level(), result.Mantissa.Re.Mid().Text('g', 15))
	// Output: 37 -53.1499486590102
}
