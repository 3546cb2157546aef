package dirichlet

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// inParallel does the tasks 0 to count−1 on all processors, or on this goroutine if they are few.
func inParallel(ctx context.Context, count int, do func(k int)) error {
	const batch = 64

	var taken atomic.Int64
	work := func() {
		for end := int(taken.Add(batch)); end-batch < count && ctx.Err() == nil; end = int(taken.Add(batch)) {
			for k := end - batch; k < min(end, count) && ctx.Err() == nil; k++ {
				do(k)
			}
		}
	}

	var helpers sync.WaitGroup
	var fault atomic.Pointer[any]
	for range min(runtime.GOMAXPROCS(0)-1, count/batch) {
		helpers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					fault.Store(&cause)
				}
			}()
			work()
		})
	}

	work()
	helpers.Wait()
	if cause := fault.Load(); cause != nil {
		panic(*cause) // here, where the caller can recover
	}
	return ctx.Err()
}
