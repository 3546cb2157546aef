//go:build !nogui

package window

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/algorithms/exact"
	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topic"
	"horocycle/render"
	"horocycle/render/scene"
)

var (
	actions = flag.Int("actions", 200, "the length of the random run")
	seed    = flag.Uint64("seed", 1, "of the random run")
)

// user works a window whose dispatcher is the test's goroutine.
type user struct {
	*testing.T
	*ui
	random *rand.Rand
	queue  chan func()
	log    []string

	folder string         // of the files that a random run reads and writes
	used   map[string]int // how often each kind of control was used, and each picture seen
}

func newUser(t *testing.T) *user { return newUserWithRecovery(t, "") }

func newUserWithRecovery(t *testing.T, folder string) *user {
	u := &user{T: t, random: rand.New(rand.NewPCG(*seed, 0)), queue: make(chan func(), 1<<16)}
	u.used = map[string]int{}
	u.ui = newUI(t.Context(), test.NewTempApp(t), func(f func()) { u.queue <- f }, folder)
	u.editor.Load(figure.Document{Figure: figure.Default()}, "")
	u.resize()
	return u
}

func anyOf[T any](u *user, items []T) T { return items[u.random.IntN(len(items))] }

func (u *user) resize() {
	u.window.Resize(fyne.NewSize(float32(800+u.random.IntN(150)), float32(380+u.random.IntN(100))))
}

// wait lets the window work, and asks for its picture as a painter would.
func (u *user) wait(length time.Duration) {
	for over := time.After(length); ; {
		u.picture.raster.Generator(int(u.picture.Size().Width), int(u.picture.Size().Height))
		select {
		case f := <-u.queue:
			f()
			if strings.Contains(u.status.Text, "internal error") {
				u.fail(u.status.Text)
			}
		case <-over:
			return
		}
	}
}

// deadline is far more than any one wait takes, even under the race detector on a busy machine.
const deadline = 3 * time.Minute

// until lets the window work until something is so.
func (u *user) until(what string, done func() bool) {
	u.Helper()

	for over := time.After(deadline); !done(); {
		select {
		case f := <-u.queue:
			f()
		case <-time.After(50 * time.Millisecond): // not all that is awaited comes through the queue
		case <-over:
			u.fail("waited in vain until " + what)
		}
	}
}

// watch ends the tests, with every goroutine's stack, if an action has not returned by the deadline.
func (u *user) watch(name string, action func()) {
	u.log = append(u.log, name)
	u.used[name]++

	alarm := time.AfterFunc(3*deadline, func() {
		debug.SetTraceback("all")
		panic("the window hangs in " + name)
	})
	defer alarm.Stop()

	action()
}

func (u *user) fail(reason string) {
	u.Fatalf("%s\nafter %q\nwith the figure\n%s", reason, u.log[max(0, len(u.log)-20):], u.editor.Figure().Marshal())
}

func (u *user) place() fyne.PointEvent {
	if handles := u.editor.Frame().Handles; len(handles) > 0 && u.random.IntN(3) == 0 {
		at := anyOf(u, handles).At
		return fyne.PointEvent{Position: fyne.NewPos(float32(real(at)), float32(imag(at)))}
	}
	size := u.picture.Size()
	return fyne.PointEvent{Position: fyne.NewPos(size.Width*u.random.Float32(), size.Height*u.random.Float32())}
}

func (u *user) doings() map[string]func() {
	p := u.picture
	choose := func(items []*fyne.MenuItem) {
		if len(items) > 0 {
			anyOf(u, items).Action()
		}
	}
	return map[string]func(){
		"click": func() { p.Tapped(new(u.place())) },
		"hover": func() { p.MouseMoved(&desktop.MouseEvent{PointEvent: u.place()}) },
		"drag": func() {
			at := u.place()
			p.MouseDown(&desktop.MouseEvent{PointEvent: at})
			for range 3 {
				by := fyne.NewDelta(60*u.random.Float32()-30, 60*u.random.Float32()-30)
				at.Position = at.Position.Add(by)
				p.Dragged(&fyne.DragEvent{PointEvent: at, Dragged: by})
				u.wait(time.Millisecond)
			}
			p.DragEnd()
		},
		"wheel": func() {
			p.Scrolled(&fyne.ScrollEvent{PointEvent: u.place(), Scrolled: fyne.NewDelta(0, 200*u.random.Float32()-80)})
		},
		"key": func() {
			u.typedKey(&fyne.KeyEvent{Name: anyOf(u, []fyne.KeyName{
				fyne.KeyLeft, fyne.KeyUp, fyne.KeyReturn, fyne.KeySpace, fyne.KeyHome, fyne.KeyEnd,
				fyne.KeyPageDown, fyne.KeyPageUp, fyne.KeyF5, fyne.KeyDelete,
			})})
		},
		"letter": func() { u.typedRune(anyOf(u, []rune("+-0m,."))) },
		"resize": u.resize, "undo": u.editor.Undo, "redo": u.editor.Redo,
		"topic": func() { u.editor.TurnTo(anyOf(u, editor.Topics())) },
		"example": func() {
			if u.panel.topic != nil {
				choose(u.panel.exampleItems())
			}
		},
		"link": func() {
			if u.editor.Answer() != nil {
				choose(u.panel.linkItems())
			}
		},
		"type": func() {
			if keys := slices.Sorted(maps.Keys(u.panel.fields)); len(keys) > 0 {
				if f := u.panel.fields[anyOf(u, keys)]; f.menu != nil {
					f.menu.SetSelected(anyOf(u, f.menu.Options))
				} else {
					texts := []string{"", "3", "i", "0.2+0.1i", "[2,1;1,1]", "[1,0,-3]", "1/0", "gamma(3)"}
					f.entry.SetText(anyOf(u, texts))
				}
			}
		},
		"layer": func() {
			l := anyOf(u, render.Layers())
			u.editor.Edit(func(f *figure.Figure) { f.Layers = f.Layers.With(l, !f.Layers.Has(l)) })
		},
		"group": func() {
			_ = u.editor.SetGroup(anyOf(u, []string{"modular", "modular", "hecke(5)", "gamma0(4)"}))
		},
		"tool":  func() { u.toolMenu.SetSelectedIndex(max(0, u.random.IntN(20)-11)) },
		"scrub": func() { u.transport.slider.SetValue(u.random.Float64()) },
		"escape": func() {
			u.editor.Escape()
			u.wait(250 * time.Millisecond)

			// What was stopped is rightly missing, until it is asked for again.
			u.editor.Pan(1)
			if !u.hasAnswer() {
				u.editor.Load(figure.Document{Figure: u.editor.Figure()}, "")
			}
		},
		"right click": func() {
			p.TappedSecondary(new(u.place()))
			u.useOneOf(controlsIn("right click", u.window.Canvas().Overlays().Top()))
		},
		"copy":    func() { u.editor.CopyPicture(func([]byte) error { return nil }) },
		"control": u.useWindow,
		"menu":    u.useMainMenu,
		"errand":  u.runErrand,
		"open":    func() { u.editor.Load(anyOf(u, slices.Concat(figure.Gallery(), figure.Lessons())).Document, "") },
	}
}

// staleness compares the picture with one made afresh from the figure alone, in levels a channel.
func (u *user) staleness() float64 {
	ctx, cancel := context.WithTimeout(u.Context(), deadline)
	defer cancel()

	fresh, err := u.editor.DrawAfresh(ctx)
	if _, refused := errors.AsType[*topic.InputError](err); refused && u.editor.ShowsSheet() {
		return 0 // a panel's question has no answer, and the last good picture stays
	}
	if err != nil {
		u.fail(err.Error())
	}

	shown := u.editor.Frame().Image
	if fresh.Rect != shown.Rect {
		return math.Inf(1)
	}

	sum := 0.0
	for k, level := range shown.Pix {
		sum += math.Abs(float64(level) - float64(fresh.Pix[k]))
	}
	return sum / float64(len(shown.Pix))
}

// settle waits for the picture to be the figure's.
func (u *user) settle() {
	for patience := 10 * time.Millisecond; ; patience *= 2 {
		u.editor.Pause()
		u.wait(patience)
		if !u.editor.Playing() && u.staleness() < 0.01 {
			return
		} else if patience > 20*time.Second {
			u.fail(fmt.Sprintf("the picture is stale by %.3f", u.staleness()))
		}
	}
}

func TestRandomUseLeavesNoStalePicture(t *testing.T) {
	u := newUser(t)
	u.makeFiles()

	doings := u.doings()
	names := slices.Concat(slices.Sorted(maps.Keys(doings)), []string{"click", "click", "click", "drag", "drag", "key"},
		slices.Repeat([]string{"control", "control", "menu", "errand"}, 4))

	for k := range *actions {
		name := anyOf(u, names)
		u.watch(name, func() {
			doings[name]()
			u.wait(time.Duration(u.random.IntN(8)) * time.Millisecond)
			u.useOverlays("dialog")
		})

		if k%20 == 19 {
			u.watch("settle", u.settle)
		}
	}

	u.checkCoverage(slices.Collect(maps.Keys(doings)))
}

func TestAPanicBecomesAMessage(t *testing.T) {
	u := newUser(t)
	u.settle()

	good := u.editor.Answer().Scene
	u.editor.Answer().Scene = func(context.Context, topic.Moment) scene.Scene {
		return scene.Scene{Coloring: func(exact.Matrix) func([]float64) scene.Role {
			return func([]float64) scene.Role { panic("in a row of pixels") }
		}}
	}
	u.editor.Pan(30)
	u.until("the panic is told", func() bool { return strings.Contains(u.status.Text, "in a row of pixels") })

	u.editor.SetStatus("")
	u.editor.Answer().Scene = good
	u.editor.Pan(30)
	u.settle()
}

func TestUnsavedWorkIsOfferedAfterACrash(t *testing.T) {
	folder := t.TempDir()
	kept := func() bool {
		files, _ := filepath.Glob(filepath.Join(folder, "unsaved-*"))
		return len(files) > 0
	}

	crashed := newUserWithRecovery(t, folder)
	crashed.editor.Edit(func(f *figure.Figure) { f.Title = "unsaved" })
	crashed.until("the work is kept", kept)

	u := newUserWithRecovery(t, folder)
	u.editor.OfferRecovered()
	u.until("the work is offered", func() bool { return len(u.dialogs) > 0 })
	for _, o := range test.LaidOutObjects(u.window.Canvas().Overlays().Top()) {
		if button, ok := o.(*widget.Button); ok && button.Text == "Bring it back" {
			test.Tap(button)
		}
	}

	if !u.editor.Figure().Equal(crashed.editor.Figure()) || !u.editor.Unsaved(editor.FigureKind) {
		t.Errorf("the figure is\n%s", u.editor.Figure().Marshal())
	}
}
