//go:build !nogui

package window

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/app/internal/topics"
	"horocycle/render"
)

func TestAChosenSchemeOutlastsThePage(t *testing.T) {
	page := func(scheme render.Scheme) (p figure.Page) {
		p.Figure = figure.Default()
		p.Figure.Style.Scheme = scheme
		return p
	}
	u := newUser(t)
	pages := []figure.Page{page(render.Light), page(render.Print), page(render.Light), page(render.Light)}
	u.editor.Load(figure.Document{Lesson: figure.Lesson{Pages: pages}}, "")
	turn := func(to int, want render.Scheme) {
		u.editor.TurnToPage(to)
		if got := u.editor.Figure().Style.Scheme; got != want {
			t.Errorf("page %d is %v, want %v", to+1, got, want)
		}
		if u.look.dark != (want == render.Dark) {
			t.Errorf("on page %d the window does not look %v", to+1, want)
		}
	}
	turn(1, render.Print)
	turn(2, render.Light)
	u.editor.Edit(func(f *figure.Figure) { f.Style.Scheme = render.Dark })
	turn(3, render.Dark)
	turn(0, render.Dark)
}

func TestNoControlSwallowsAClickersKeys(t *testing.T) {
	u := newUser(t)
	c, tried := u.window.Canvas(), 0
	for _, o := range append(test.LaidOutObjects(u.root), test.LaidOutObjects(u.controls.layers)...) {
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
		o.(fyne.Focusable).TypedKey(&fyne.KeyEvent{Name: fyne.KeyF5})
		if !u.editor.Presenting() {
			t.Errorf("a %T kept F5", o)
		}
		u.editor.SetPresenting(false)
	}
	if tried < 10 {
		t.Errorf("only %d controls were found", tried)
	}
}

func TestEscapeClosesTheListOfTopics(t *testing.T) {
	u := newUser(t)
	overlays := u.window.Canvas().Overlays()

	u.chooseTopic()
	if overlays.Top() == nil {
		t.Fatal("the list did not open")
	}

	u.typedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if overlays.Top() != nil {
		t.Error("the list is still open")
	}
}

func TestTheOpenTableIsThatOfTheAnswer(t *testing.T) {
	u := newUser(t)
	turnTo := func(name string) {
		next, _ := topics.Find(name)
		u.editor.TurnTo(next)
		u.until("there is an answer", u.hasAnswer)
	}

	for _, name := range []string{"subgroup", "sail", "subgroup"} {
		turnTo(name)
	}

	details := u.panel.details
	if details.tabs.Selected().Content != details.tables[0].content {
		t.Error("the tab holds the view of an earlier answer's table")
	}
}

func TestAShortTableLeavesItsRoomToTheAnswer(t *testing.T) {
	u := newUser(t)
	next, _ := topics.Find("subgroup")
	u.editor.TurnTo(next)
	u.until("there is an answer", u.hasAnswer)

	if kept := u.panel.details.leastHeight(640); kept > 640/3.5 {
		t.Errorf("the tables keep %v of 640", kept)
	}

	whole := u.panel.upper.Content.MinSize().Height
	facts := u.panel.facts.content.Objects
	last := facts[len(facts)-1].MinSize().Height
	if got := u.panel.betweenFacts(whole - last + 5); got != whole-last {
		t.Errorf("the answer is cut at %v, and its last fact begins at %v", got, whole-last)
	}
}
