package classgroup_test

import (
	"context"
	"fmt"
	"math/big"

	"horocycle/algorithms/classgroup"
)

func Example() {
	g, err := classgroup.New(context.Background(), big.NewInt(-23))
	if err != nil {
		panic(err)
	}

	fmt.Println(g.Structure(), g.Form(1), g.Form(g.Product(1, 1)))
	// Output: [3] [2, 1, 3] [2, -1, 3]
}
