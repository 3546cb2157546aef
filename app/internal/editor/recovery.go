package editor

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"syscall"
	"time"

	"horocycle/app/internal/figure"
)

// recoveryDelay is how long after a change it is written down.
const recoveryDelay = time.Second

// recovery keeps unsaved work in files of this process's own, so that after a crash it can be offered back.
type recovery struct {
	folder    string // "" if there is nowhere to keep it
	scheduled bool
	writer    worker

	mu     sync.Mutex // held while files are written or removed
	closed bool
}

func (r *recovery) file(kind Kind) string {
	return filepath.Join(r.folder, fmt.Sprintf("unsaved-%d-%v.toml", os.Getpid(), kind))
}

// scheduleRecovery writes down what is unsaved after a moment, and removes what no longer is.
func (e *Editor) scheduleRecovery() {
	r := &e.recovery
	if r.scheduled || r.folder == "" {
		return
	}

	r.scheduled = true
	e.after(recoveryDelay, func() {
		r.scheduled = false

		updates := map[Kind]func(path string) error{FigureKind: os.Remove, LessonKind: os.Remove}
		for kind := range updates {
			if e.Unsaved(kind) {
				updates[kind] = e.snapshot(kind)
			}
		}
		r.writer.submit(e.ctx, func(context.Context) { r.update(updates) })
	})
}

// update writes or removes the file of each kind.
func (r *recovery) update(updates map[Kind]func(path string) error) {
	r.mu.Lock()
	defer r.mu.Unlock()

	if r.closed || os.MkdirAll(r.folder, 0o700) != nil {
		return
	}
	for kind, update := range updates {
		_ = update(r.file(kind)) // without it, only a crash loses anything
	}
}

// close is for a proper end, at which nothing is left unsaved against the user's will.
func (r *recovery) close() {
	r.mu.Lock()
	defer r.mu.Unlock()

	r.closed = true
	if r.folder != "" {
		os.Remove(r.file(FigureKind))
		os.Remove(r.file(LessonKind))
	}
}

// OfferRecovered asks about each file that a process which has ended left behind.
func (e *Editor) OfferRecovered() {
	var inOrder inTurn

	for _, path := range e.recovery.abandonedFiles() {
		open := func(ctx context.Context) (figure.Document, error) { return figure.Open(ctx, path) }

		compute(e, &inOrder, open, func(d figure.Document, err error) {
			if err == nil {
				e.offerRecovered(d, path)
			}
		})
	}
}

func (e *Editor) offerRecovered(d figure.Document, path string) {
	kind := FigureKind
	if d.IsLesson() {
		kind = LessonKind
	}

	// What is open may itself have just been brought back, and then has no other copy.
	restore := func() {
		e.makeWayFor(d, func() { e.restore(d, kind, path) })
	}
	e.display.AskToRecover(kind, restore, func() { os.Remove(path) })
}

// restore loads a document as unsaved as it was, and takes over the file that it was kept in.
func (e *Editor) restore(d figure.Document, kind Kind, path string) {
	e.Load(d, "")

	if kind == LessonKind {
		e.lesson.saved = figure.Lesson{}
		e.lesson.builtIn = false
	} else {
		e.document.saved = figure.Figure{}
	}

	_ = os.Rename(path, e.recovery.file(kind)) // if it stays, it is only offered again
	e.refresh()
}

// abandonedFiles is for the start, when a file with this process's number can only be from an earlier one.
func (r *recovery) abandonedFiles() (paths []string) {
	entries, _ := os.ReadDir(r.folder) // no folder holds no work

	for _, entry := range entries {
		var pid int
		var rest string
		if _, err := fmt.Sscanf(entry.Name(), "unsaved-%d-%s", &pid, &rest); err != nil {
			continue
		}

		if pid == os.Getpid() || !isRunning(pid) {
			paths = append(paths, filepath.Join(r.folder, entry.Name()))
		}
	}
	return paths
}

func isRunning(pid int) bool {
	process, err := os.FindProcess(pid)
	if err != nil {
		return false
	}

	// Windows finds only a process that runs; elsewhere the null signal tells.
	return runtime.GOOS == "windows" || process.Signal(syscall.Signal(0)) == nil
}
