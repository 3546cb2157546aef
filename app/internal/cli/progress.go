package cli

import (
	"context"
	"io"
	"os"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"horocycle/algorithms/progress"
)

// watched shows a progress bar, on a terminal, once work has taken a moment.
func (w World) watched(ctx context.Context) (_ context.Context, done func()) {
	if file, ok := w.Err.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return ctx, func() {}
	}

	b := &lateBar{out: w.Err, start: time.Now()}
	return progress.Watch(ctx, b.show), b.finish
}

// lateBar is a progress bar that quick work never shows. It is safe for concurrent use.
type lateBar struct {
	out   io.Writer
	start time.Time

	mu  sync.Mutex
	bar *progressbar.ProgressBar // nil until it is shown
}

func (b *lateBar) show(fraction float64) {
	const steps, patience = 1000, 400 * time.Millisecond

	if time.Since(b.start) < patience {
		return
	}

	b.mu.Lock()
	defer b.mu.Unlock()

	if b.bar == nil {
		b.bar = progressbar.NewOptions(steps,
			progressbar.OptionSetWriter(b.out),
			progressbar.OptionThrottle(patience/4),
			progressbar.OptionClearOnFinish(),
		)
	}
	_ = b.bar.Set(min(steps-1, int(fraction*steps))) // a bar that cannot be drawn is no loss
}

func (b *lateBar) finish() {
	b.mu.Lock()
	defer b.mu.Unlock()

	if b.bar != nil {
		_ = b.bar.Finish()
	}
}
