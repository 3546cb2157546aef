// Package rows shares the rows of an image among the processors.
package rows

import (
	"context"
	"fmt"
	"image"
	"image/color"
	"runtime"
	"sync"
	"sync/atomic"

	"horocycle/algorithms/progress"
)

// Each does rows 0 to count−1, and reports progress. Each goroutine calls start
// once, for a function that may keep state of its own. The last rows come
// first: the boundary, which costs most, is usually at the bottom.
func Each(ctx context.Context, count int, start func() func(row int)) error {
	var started atomic.Int64
	var fault atomic.Pointer[string]
	work := func() {
		defer func() {
			if cause := recover(); cause != nil {
				fault.Store(new(fmt.Sprint(cause)))
			}
		}()

		do := start()
		for n := int(started.Add(1)); n <= count && ctx.Err() == nil; n = int(started.Add(1)) {
			do(count - n)
			progress.Report(ctx, float64(n)/float64(count))
		}
	}

	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(work)
	}
	workers.Wait()

	if cause := fault.Load(); cause != nil {
		panic(*cause) // here, where the caller can recover
	}
	return ctx.Err()
}

// Flood gives an area of img one colour.
func Flood(img *image.RGBA, area image.Rectangle, c color.RGBA) {
	if area.Empty() {
		return
	}

	first := img.Pix[img.PixOffset(area.Min.X, area.Min.Y):][:4*area.Dx()]
	first[0], first[1], first[2], first[3] = c.R, c.G, c.B, c.A
	for done := 4; done < len(first); done *= 2 {
		copy(first[done:], first[:done])
	}

	for row := area.Min.Y + 1; row < area.Max.Y; row++ {
		copy(img.Pix[img.PixOffset(area.Min.X, row):], first)
	}
}
