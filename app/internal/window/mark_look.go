//go:build !nogui

package window

import (
	"image/color"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render/scene"
)

// markLook is the part of the mark card that "More" unfolds.
type markLook struct {
	card    *markCard
	toggle  *widget.Button
	rows    *fyne.Container
	updates []func(figure.Mark)
}

func newMarkLook(card *markCard) *markLook {
	l := &markLook{card: card, rows: container.NewGridWithColumns(2)}
	l.rows.Hide()

	l.toggle = widget.NewButton("More ▾", func() {
		setVisible(l.rows, !l.rows.Visible())
		if l.rows.Visible() {
			l.toggle.SetText("Less")
		} else {
			l.toggle.SetText("More ▾")
		}
		card.show()
	})
	l.toggle.Importance = widget.LowImportance

	always := func(figure.MarkKind) bool { return true }
	isGeodesic := func(k figure.MarkKind) bool { return k == figure.GeodesicMark }
	hasLine := figure.MarkKind.HasLine

	anchor := lookChoice(l, figure.Anchors(), func(k *figure.Look) *figure.Anchor { return &k.Anchor })
	l.add("Text stands", always, anchor)
	l.add("Size", always, l.sizeChoice())
	l.add("Line", hasLine, lookChoice(l, figure.Dashes(), func(k *figure.Look) *scene.Dash { return &k.Dash }))
	l.add("Arrow", hasLine, lookChoice(l, figure.Arrows(), func(k *figure.Look) *figure.Arrow { return &k.Arrow }))
	l.add("Normals", hasLine, lookChoice(l, figure.Sides(), func(k *figure.Look) *scene.Side { return &k.Normals }))
	l.add("Fill", figure.MarkKind.HasInside, l.fillChoice())
	l.add("Extent", isGeodesic, l.extentChoice())
	return l
}

// add puts a control under its title, for the kinds of mark that it applies to.
func (l *markLook) add(title string, applies func(figure.MarkKind) bool, control fyne.CanvasObject) {
	cell := container.NewVBox(aside(title), control)
	l.rows.Add(cell)
	l.updates = append(l.updates, func(m figure.Mark) { setVisible(cell, applies(m.Kind)) })
}

func (l *markLook) show(mark figure.Mark) {
	for _, update := range l.updates {
		update(mark)
	}
}

func (l *markLook) change(change func(*figure.Look)) {
	l.card.edit(func() { l.card.ui.editor.ChangeMarkLook(change) })
}

// selector is a menu that follows the selected mark.
func (l *markLook) selector(titles []string, current func(figure.Look) int, choose func(int)) *dropDown {
	menu := newDropDown(titles, func(title string) {
		l.card.edit(func() { choose(slices.Index(titles, title)) })
	})
	l.updates = append(l.updates, func(m figure.Mark) {
		if k := current(m.Look); k != menu.SelectedIndex() {
			menu.SetSelectedIndex(k)
		}
	})
	return menu
}

func lookChoice[T interface {
	comparable
	String() string
}](l *markLook, values []T, field func(*figure.Look) *T) *dropDown {
	reworded := map[string]string{"auto": "Where clear", "center": "Centred", "long": "Long dashes"}

	titles := figure.Names(values)
	for k, name := range titles {
		titles[k] = strings.ToUpper(name[:1]) + name[1:]
		if title, ok := reworded[name]; ok {
			titles[k] = title
		}
	}

	return l.selector(titles,
		func(look figure.Look) int { return slices.Index(values, *field(&look)) },
		func(k int) { l.change(func(look *figure.Look) { *field(look) = values[k] }) })
}

func (l *markLook) sizeChoice() fyne.CanvasObject {
	menu, show := newTypeSizeMenu(func(size float64) { l.change(func(look *figure.Look) { look.Size = size }) })
	l.updates = append(l.updates, func(m figure.Mark) { show(m.Size) })
	return menu
}

func (l *markLook) extentChoice() *dropDown {
	return l.selector([]string{"Segment", "Whole line"},
		func(look figure.Look) int { return slices.Index([]bool{false, true}, look.Whole) },
		func(k int) { l.change(func(look *figure.Look) { look.Whole = k == 1 }) })
}

func (l *markLook) fillChoice() *dropDown {
	const usual, none, colored = 0, 1, 2

	current := func(look figure.Look) int {
		switch {
		case !look.Fill.Chosen:
			return usual
		case look.Fill.Color == color.NRGBA{}:
			return none
		}
		return colored
	}

	return l.selector([]string{"Default", "None", "Colour…"}, current, func(k int) {
		if k == colored {
			l.pickFill()
		} else {
			l.change(func(look *figure.Look) { look.Fill = figure.Fill{Chosen: k == none} })
		}
	})
}

// pickFill asks for the colour of the selected mark's inside. It offers a tint of the mark's own.
func (l *markLook) pickFill() {
	const tint = 0x40

	u := l.card.ui
	index, ok := u.editor.SelectedMark()
	if !ok {
		return
	}

	mark := u.editor.Figure().Marks[index]
	offered := mark.Fill.Color
	if offered == (color.NRGBA{}) {
		offered = mark.Ink(u.editor.Figure().Style)
		offered.A = tint
	}

	u.askForColor("Fill of the mark", offered, func(c color.NRGBA) {
		l.change(func(look *figure.Look) { look.Fill = figure.Fill{Chosen: true, Color: c} })
	})
	l.card.show() // the menu says what holds until a colour is chosen
}
