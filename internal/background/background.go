// Package background lets a caller leave work that cannot be cancelled.
package background

import "context"

// Wait returns the result of some work, but waits for it no longer than ctx lasts. The work then goes on to its end,
// so it must change nothing that the caller may use. A panic in it is passed on to the caller, if that still waits.
func Wait[T any](ctx context.Context, work func() T) (T, error) {
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}

	var result T
	done := make(chan any, 1) // the cause of a panic, or nil
	go func() {
		defer func() { done <- recover() }()
		result = work()
	}()

	select {
	case <-ctx.Done():
		return none, ctx.Err()
	case cause := <-done:
		if cause != nil {
			panic(cause)
		}
		return result, ctx.Err()
	}
}
