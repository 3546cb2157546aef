package editor

import (
	"context"
	"fmt"
	"sync"
	"time"
)

// worker runs one job at a time off the editor's goroutine, and of those waiting only the newest. A job that is
// overtaken is cancelled once it has run for the worker's patience, so that a stream of requests still yields results.
type worker struct {
	patience time.Duration

	mu      sync.Mutex
	waiting *job
	cancel  context.CancelFunc // of the running job; nil when idle
	began   time.Time
}

type job struct {
	parent context.Context
	run    func(context.Context)
}

// submit runs a job under a context that is derived from parent.
func (w *worker) submit(parent context.Context, run func(context.Context)) {
	w.mu.Lock()
	defer w.mu.Unlock()

	alreadyOvertaken := w.waiting != nil
	w.waiting = &job{parent: parent, run: run}

	if w.cancel == nil {
		w.startWaiting()
	} else if !alreadyOvertaken {
		time.AfterFunc(w.patience-time.Since(w.began), w.cancel)
	}
}

// stop cancels the running job at once, and drops the one that waits.
func (w *worker) stop() {
	w.mu.Lock()
	defer w.mu.Unlock()

	w.waiting = nil
	if w.cancel != nil {
		w.cancel()
	}
}

// busyFor returns how long the running job has run, and whether there is one.
func (w *worker) busyFor() (time.Duration, bool) {
	w.mu.Lock()
	defer w.mu.Unlock()

	return time.Since(w.began), w.cancel != nil
}

// startWaiting is called with the lock held.
func (w *worker) startWaiting() {
	next := w.waiting
	ctx, cancel := context.WithCancel(next.parent)
	w.waiting = nil
	w.cancel = cancel
	w.began = time.Now()

	go func() {
		next.run(ctx)
		cancel()

		w.mu.Lock()
		defer w.mu.Unlock()

		w.cancel = nil
		if w.waiting != nil {
			w.startWaiting()
		}
	}()
}

// runner takes jobs off the editor's goroutine.
type runner interface {
	submit(parent context.Context, run func(context.Context))
}

// inTurn runs every job, in order, for requests of which none may be lost. Only the editor's goroutine submits.
type inTurn struct {
	last chan struct{} // closed when the latest job has ended
}

func (q *inTurn) submit(ctx context.Context, run func(context.Context)) {
	previous, done := q.last, make(chan struct{})
	q.last = done

	go func() {
		defer close(done)

		if previous != nil {
			<-previous
		}
		run(ctx)
	}()
}

// compute finds a value on a runner, and then passes it to use on the editor's goroutine, unless it was cancelled.
func compute[T any](e *Editor, on runner, find func(context.Context) (T, error), use func(T, error)) {
	on.submit(e.ctx, func(ctx context.Context) {
		value, err := guardedValue(func() (T, error) { return find(ctx) })
		if ctx.Err() == nil {
			e.post(func() { use(value, err) })
		}
	})
}

// guarded turns a panic into an error, so that the window lives on.
func guarded(do func() error) (err error) {
	defer func() {
		if fault := recover(); fault != nil {
			err = fmt.Errorf("internal error: %v", fault)
		}
	}()

	return do()
}

// guardedValue is guarded for a function with a result.
func guardedValue[T any](do func() (T, error)) (value T, err error) {
	err = guarded(func() (err error) {
		value, err = do()
		return err
	})
	return value, err
}
