//go:build !nogui

package window

import (
	"context"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

func TestAGestureIsUndoneAtOnce(t *testing.T) {
	titled := func(title string) figure.Figure { return figure.Figure{Title: title} }
	var h history
	now := time.Now()
	h.record(titled("start"), single, now)
	h.record(titled("before the drag"), moving, now)
	h.record(titled("during it"), moving, now)
	h.record(titled("after a pause"), moving, now.Add(2*gesturePause))
	f := titled("end")
	for _, want := range []string{"after a pause", "before the drag", "start", "start"} {
		if f = h.undo(f); f.Title != want {
			t.Fatalf("undo gave %q, want %q", f.Title, want)
		}
	}
	if f = h.redo(h.redo(h.redo(f))); f.Title != "end" {
		t.Errorf("redo gave %q", f.Title)
	}
}

func TestTheNewestJobWins(t *testing.T) {
	var w worker
	release, ran := make(chan struct{}), make(chan int, 10)
	w.submit(func(ctx context.Context) {
		<-ctx.Done()
		<-release
	})
	for k := range 10 {
		w.submit(func(context.Context) { ran <- k })
	}
	close(release)
	if got := <-ran; got != 9 {
		t.Errorf("job %d ran, want the last", got)
	}
}

func TestAChosenSchemeOutlastsThePage(t *testing.T) {
	page := func(scheme render.Scheme) (p figure.Page) {
		p.Figure = figure.Default()
		p.Figure.Style.Scheme = scheme
		return p
	}
	u := newUser(t)
	u.lesson.open(figure.Lesson{Pages: []figure.Page{page(render.Light), page(render.Print), page(render.Light), page(render.Light)}}, "")
	turn := func(to int, want render.Scheme) {
		if u.lesson.turn(to); u.figure.Style.Scheme != want {
			t.Errorf("page %d is %v, want %v", to+1, u.figure.Style.Scheme, want)
		}
	}
	turn(1, render.Print)
	turn(2, render.Light)
	u.edit(single, func(f *figure.Figure) { f.Style.Scheme = render.Dark })
	turn(3, render.Dark)
	turn(0, render.Dark)
}

func TestNoControlSwallowsAClickersKeys(t *testing.T) {
	u := newUser(t)
	c, tried := u.window.Canvas(), 0
	for _, o := range test.LaidOutObjects(u.root) {
		switch o.(type) {
		case *dropDown, *checkBox:
			o.(fyne.Tappable).Tapped(&fyne.PointEvent{Position: fyne.NewPos(8, o.Size().Height/2)})
			if c.Overlays().Remove(c.Overlays().Top()); c.Focused() != nil {
				t.Errorf("a click left the focus on a %T", c.Focused())
			}
		case *widget.Select, *widget.Check, *widget.Slider, *widget.Entry, *widget.SelectEntry, *widget.List:
			t.Errorf("the window has a bare %T", o)
		case *entry, *menuEntry, *slider, *rowList:
		default:
			continue
		}
		tried++
		if o.(fyne.Focusable).TypedKey(&fyne.KeyEvent{Name: fyne.KeyF5}); !u.presenting {
			t.Errorf("a %T kept F5", o)
		}
		u.setPresenting(false)
	}
	if tried < 10 {
		t.Errorf("only %d controls were found", tried)
	}
}
