package progress

import (
	"context"
	"fmt"
)

func Example() {
	ctx := Watch(context.Background(), func(fraction float64) { fmt.Println(fraction) })
	Report(Part(ctx, 0.5, 1), 0.5)
	// Output: 0.75
}
