//go:build !nogui

package window

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// The columns of the answer's table.
const (
	factLabelWidth = 104
	copyWidth      = 22
)

// factTable shows an answer, a fact a row.
type factTable struct {
	ui      *ui
	content *fyne.Container
	rows    []*factRow
}

// factRow is a label, a value and a button that copies it.
type factRow struct {
	fact  topic.Fact
	label *widget.Label
	value *formula
	copy  *widget.Button
}

func newFactTable(u *ui) *factTable {
	return &factTable{ui: u, content: container.New(layout.NewCustomPaddedVBoxLayout(0))}
}

// show keeps the rows that it has, since it runs for each move of a drag.
func (t *factTable) show(answer *topic.Answer) {
	facts := t.ui.editor.Facts()

	for len(t.rows) < len(facts) {
		t.addRow()
	}
	t.rows = t.rows[:len(facts)]
	t.content.Objects = t.content.Objects[:len(facts)]

	for k, fact := range facts {
		t.rows[k].fact = fact

		shown := fact.Value
		if table := answer.TableOf(fact); table != nil {
			shown = write.Text(write.Thousands(table.Rows) + ", listed below")
		}
		t.rows[k].value.set(shown.Format(write.Display))
	}
	t.grey()
}

// follow sets anew only the values that the play bar has changed, and reports whether the rows need laying out again.
func (t *factTable) follow() (moved bool) {
	facts := t.ui.editor.Facts()
	if len(facts) != len(t.rows) {
		return false
	}

	for k, row := range t.rows {
		if tex := facts[k].Value.Format(write.Display); tex != row.fact.Value.Format(write.Display) {
			before := row.MinSize(nil)
			row.fact = facts[k]
			row.value.set(tex)
			moved = moved || row.MinSize(nil) != before
		}
	}
	return moved
}

// grey fades an answer that is not to what stands in the fields.
func (t *factTable) grey() {
	for _, row := range t.rows {
		row.value.faint = t.ui.editor.AnswerIsStale()
	}
}

func (t *factTable) addRow() {
	row := &factRow{label: heading(""), value: newFormula(factType, anyLines)}

	row.copy = widget.NewButtonWithIcon("", theme.NewDisabledResource(theme.ContentCopyIcon()), func() {
		t.ui.popUpBeneath(t.ui.factCopyItems(row.fact), row.copy)
	})
	row.copy.Importance = widget.LowImportance

	t.rows = append(t.rows, row)
	t.content.Objects = append(t.content.Objects, container.New(row, row.label, row.value, row.copy))
}

// arrange returns where the value begins: in its column if there is room, and otherwise beneath its label.
func (r *factRow) arrange() fyne.Position {
	label, at := r.fact.Label, fyne.NewPos(factLabelWidth, 0)
	fits := factLabelWidth+float32(r.value.box.Width*r.value.em)+indent+copyWidth <= textWidth
	if fits {
		label = brokenLabel(label)
	}

	if r.label.Text != label {
		r.label.SetText(label)
	}
	if !fits {
		at = fyne.NewPos(0, r.label.MinSize().Height)
	}
	return at
}

var unbrokenRelations = strings.NewReplacer(" = ", "\u00a0=\u00a0", " ≠ ", "\u00a0≠\u00a0")

// brokenLabel wraps a label to its column.
func brokenLabel(label string) string {
	fits := func(line string) bool {
		return fyne.MeasureText(line, theme.TextSize(), fyne.TextStyle{}).Width <= factLabelWidth
	}

	var lines []string
	for word := range strings.SplitSeq(unbrokenRelations.Replace(label), " ") {
		last := len(lines) - 1
		if last >= 0 && fits(lines[last]+" "+word) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}

func (r *factRow) MinSize([]fyne.CanvasObject) fyne.Size {
	bottom := r.arrange().Y + r.value.MinSize().Height
	return fyne.NewSize(0, max(r.label.MinSize().Height, bottom))
}

func (r *factRow) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	at := r.arrange()
	headHeight := at.Y
	if at.Y == 0 {
		headHeight = size.Height
	}

	r.label.Resize(r.label.MinSize())
	r.label.Move(fyne.NewPos(0, (headHeight-r.label.Size().Height)/2))

	r.value.Move(at)
	r.value.Resize(fyne.NewSize(size.Width-at.X, size.Height-at.Y))

	r.copy.Resize(fyne.NewSquareSize(copyWidth))
	r.copy.Move(fyne.NewPos(size.Width-copyWidth-2*theme.Padding(), (headHeight-copyWidth)/2))
}
