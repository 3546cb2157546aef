package elliptic_test

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"horocycle/algorithms/elliptic"
)

func Example() {
	ctx, zero := context.Background(), new(big.Rat)
	curve, err := elliptic.New(zero, zero, zero, big.NewRat(-1, 1), big.NewRat(1, 4))
	if err != nil {
		log.Fatal(err)
	}

	minimal, err := curve.Minimal(ctx)
	if err != nil {
		log.Fatal(err)
	}

	coefficients, err := curve.Coefficients(ctx, 10)
	if err != nil {
		log.Fatal(err)
	}

	fmt.Println(minimal, minimal.Discriminant(), coefficients)
	// Output: [0, 0, 1, -1, 0] 37 [1 -2 -3 2 -2 6 -1 0 6 4]
}
