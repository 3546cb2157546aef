//go:build !nogui

package window

import (
	"context"
	"fmt"
	"sync"
	"time"
)

// worker runs one job at a time off Fyne's goroutine, and of those waiting only
// the newest. A job that is overtaken is cancelled once it has run for the
// worker's patience, so that a stream of requests still yields results.
type worker struct {
	patience time.Duration

	mu      sync.Mutex
	waiting func(context.Context)
	cancel  context.CancelFunc // of the running job; nil when idle
	began   time.Time
}

func (w *worker) submit(job func(context.Context)) {
	w.mu.Lock()
	defer w.mu.Unlock()
	first := w.waiting == nil
	if w.waiting = job; w.cancel == nil {
		w.startWaiting()
	} else if first {
		time.AfterFunc(w.patience-time.Since(w.began), w.cancel)
	}
}

func (w *worker) startWaiting() {
	job := w.waiting
	ctx, cancel := context.WithCancel(context.Background())
	w.waiting, w.cancel, w.began = nil, cancel, time.Now()
	go func() {
		job(ctx)
		cancel()
		w.mu.Lock()
		defer w.mu.Unlock()
		if w.cancel = nil; w.waiting != nil {
			w.startWaiting()
		}
	}()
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
