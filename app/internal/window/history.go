//go:build !nogui

package window

import (
	"slices"
	"time"

	"horocycle/app/internal/figure"
)

// gesture says which edits are undone together: those of one kind in quick succession.
type gesture uint8

const (
	single gesture = iota // never joined to another
	moving
	dragging
	typing
	sliding
	choosing
)

const (
	gesturePause = time.Second
	mostUndos    = 500
)

type history struct {
	past, future []figure.Figure
	last         gesture
	when         time.Time
}

// record notes the figure as it was before an edit.
func (h *history) record(before figure.Figure, g gesture, now time.Time) {
	if g == single || g != h.last || now.Sub(h.when) > gesturePause {
		h.past = append(slices.Delete(h.past, 0, max(0, len(h.past)+1-mostUndos)), timeless(before))
	}
	h.future, h.last, h.when = nil, g, now
}

func (h *history) undo(now figure.Figure) figure.Figure { return h.shift(&h.past, &h.future, now) }
func (h *history) redo(now figure.Figure) figure.Figure { return h.shift(&h.future, &h.past, now) }

func (h *history) shift(from, to *[]figure.Figure, now figure.Figure) figure.Figure {
	n := len(*from) - 1
	if n < 0 {
		return now
	}
	f := (*from)[n]
	*from, *to, h.last = (*from)[:n], append(*to, timeless(now)), single
	return f
}
