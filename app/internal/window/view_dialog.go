//go:build !nogui

package window

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
)

// The ways to give a view.
const (
	byCenter  = "Centre and width"
	byEdges   = "Left, right and top"
	byContent = "The content"
)

// viewForm asks for a view. Typing in the fields of one way to give it chooses that way.
type viewForm struct {
	way                      *dropDown
	center, width            *entry
	left, right, top, bottom *entry
	margin                   *entry
}

// editView asks for a view's centre and width, or its edges, or to fit it to the content.
func (u *ui) editView() {
	view, edges := u.editor.TypedView(), u.editor.TypedEdges()
	own := u.editor.Figure().View

	v := &viewForm{way: newDropDown([]string{byCenter, byEdges, byContent}, nil)}
	fields := map[string][]*entry{}
	field := func(way, text, hint string) *entry {
		e := entryWith(text)
		e.PlaceHolder = hint
		e.OnChanged = func(string) { v.choose(way) }
		fields[way] = append(fields[way], e)
		return e
	}

	v.center = field(byCenter, view.Center, "")
	v.width = field(byCenter, view.Width, "")
	v.left = field(byEdges, edges.Left, "")
	v.right = field(byEdges, edges.Right, "")
	v.top = field(byEdges, edges.Top, "")
	v.bottom = field(byEdges, edges.Bottom, "under the axis")
	v.margin = field(byContent, own.Margin, "round the edges or the content, such as 3pt or 2mm")

	first := v.center
	v.way.Selected = byCenter

	switch {
	case own.Fit:
		v.way.Selected, first = byContent, v.margin
	case own.IsFramed():
		v.way.Selected, first = byEdges, v.left
	}

	accept := func() (func(), error) { return func() {}, u.editor.GoTo(v.view(view)) }
	submit := u.form("Go to", "Go", accept,
		heading("Centre"), v.center,
		heading("Width"), v.width,
		heading("For example"), widget.NewLabel("phi+3e-301i and 1e-300"),
		heading("Or left"), sideBySide(v.left, "Right", v.right),
		heading("Top"), sideBySide(v.top, "Bottom", v.bottom),
		heading("Margin"), v.margin,
		heading("Go by"), v.way)

	for _, e := range slices.Concat(fields[byCenter], fields[byEdges], fields[byContent]) {
		e.OnSubmitted = submit
	}
	u.focus(first)
}

// choose follows the field that is typed in. A margin suits the edges as well as the content.
func (v *viewForm) choose(way string) {
	if way != byContent || v.way.Selected == byCenter {
		v.way.SetSelected(way)
	}
}

// view returns what is typed, in the model and the direction of another view.
func (v *viewForm) view(like figure.View) figure.View {
	text := func(e *entry) string { return strings.TrimSpace(e.Text) }

	view := figure.View{Model: like.Model, Turn: like.Turn, Tilt: like.Tilt}
	switch v.way.Selected {
	case byEdges:
		view.Edges = figure.Edges{Left: text(v.left), Right: text(v.right), Top: text(v.top), Bottom: text(v.bottom)}
		view.Margin = text(v.margin)
	case byContent:
		view.Fit, view.Margin = true, text(v.margin)
	default:
		view.Center, view.Width = v.center.Text, v.width.Text
	}
	return view
}
