//go:build !nogui

package window

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/typeset"
)

// details is the lower part of the right panel: the answer's tables, charts and steps, as tabs.
type details struct {
	ui   *ui
	tabs *container.AppTabs
	veil *canvas.Rectangle // over them, while the answer is stale

	tables    []*tableView
	chosen    editor.Row // as last shown
	charts    []*chartView
	steps     *rowList
	lines     int // of each step
	step      int // the one marked in the list
	following bool
}

func newDetails(u *ui) *details {
	d := &details{ui: u, tabs: container.NewAppTabs(), veil: &canvas.Rectangle{}, lines: 1, step: -1}
	d.steps = newList(d.stepCount, func() fyne.CanvasObject { return newFormula(stepType, d.lines) }, d.showStep)
	d.steps.HideSeparators = true
	d.steps.OnSelected = func(k int) {
		if !d.following {
			d.step = k
			u.window.Canvas().Unfocus()
			u.editor.PlayStep(k)
		}
	}
	d.tabs.OnSelected = func(*container.TabItem) {
		u.editor.OpenTable(d.openTable())
		d.follow(u.editor.Time())
	}
	return d
}

// stepCount returns the number of steps that can be listed.
func (d *details) stepCount() int {
	answer := d.ui.editor.Answer()
	if answer == nil || answer.Step == nil {
		return 0
	}
	return answer.Steps
}

func (d *details) showStep(k int, row fyne.CanvasObject) {
	if k >= d.stepCount() {
		return
	}

	d.ui.editor.Safely(func() {
		row.(*formula).lines = d.lines
		row.(*formula).set(d.stepText(k))
	})
}

func (d *details) stepText(k int) string {
	return fmt.Sprintf(`\text{%d.}\quad %s`, k+1, d.ui.editor.Answer().Step(k).Format(write.Display))
}

// linesNeeded judges by the first step, since a list's rows are all of one height.
func (d *details) linesNeeded() int {
	const most = 3
	lines := typeset.TeX(d.stepText(0)).Width * stepType / (textWidth - indent)
	if lines < 1.1 { // slightly smaller type does
		return 1
	}
	return min(most, int(lines+1.2))
}

func (d *details) showAnswer() {
	var items []*container.TabItem
	if answer := d.ui.editor.Answer(); answer != nil {
		items = d.showTables(answer.Tables)
		for k, c := range answer.Charts {
			if k == len(d.charts) {
				d.charts = append(d.charts, newChartView(d.ui.editor, k))
			}
			items = append(items, container.NewTabItem(c.Title, d.charts[k].raster))
		}
		if answer.Steps > 0 && answer.Step != nil {
			d.lines = d.linesNeeded()
			items = append(items, container.NewTabItem("Steps", d.steps))
		}
	}

	setVisible(d.tabs, len(items) > 0)
	same := func(a, b *container.TabItem) bool { return a.Text == b.Text && a.Content == b.Content }
	if len(items) > 0 && !slices.EqualFunc(items, d.tabs.Items, same) {
		d.tabs.SetItems(items)
		d.tabs.SelectIndex(0)
	}
	if index, found := d.ui.editor.PageDetail(); found {
		d.tabs.SelectIndex(index)
	}

	d.ui.editor.OpenTable(d.openTable())
	d.grey()
	d.showRows()
	d.steps.Refresh()
	d.follow(0)
}

// grey fades the tabs while they belong to an earlier question.
func (d *details) grey() {
	const opacity = 0xa0

	tone := straightColor(theme.Color(theme.ColorNameBackground))
	tone.A = opacity
	d.veil.FillColor = tone

	setVisible(d.veil, d.ui.editor.AnswerIsStale())
	d.veil.Refresh()
}

// showTables returns a tab for each table.
func (d *details) showTables(tables []*topic.Table) (items []*container.TabItem) {
	for len(d.tables) < len(tables) {
		d.tables = append(d.tables, newTableView(d.ui))
	}
	d.tables = d.tables[:len(tables)]

	for k, table := range tables {
		d.tables[k].show(table)
		items = append(items, container.NewTabItem(table.Title, d.tables[k].content))
	}
	return items
}

// openTable returns the table whose tab is open, or nil.
func (d *details) openTable() *topic.Table {
	if k := d.tabs.SelectedIndex(); k >= 0 && k < len(d.tables) {
		return d.tables[k].table
	}
	return nil
}

// showRows marks the rows that are lit, and opens the table of one that has just been chosen.
func (d *details) showRows() {
	chosen := d.ui.editor.ChosenRow()
	isNew := chosen != d.chosen
	d.chosen = chosen

	for k, view := range d.tables {
		if isNew && view.table == chosen.Table {
			d.tabs.SelectIndex(k)
		}
		view.showRows()
	}
}

// chart returns the chart whose tab is open, or else the first.
func (d *details) chart() (index int, open bool) {
	tab := d.tabs.Selected()
	index = slices.IndexFunc(d.charts, func(c *chartView) bool { return tab != nil && tab.Content == c.raster })
	return max(0, index), index >= 0
}

// follow marks the step that is under way at a time, or has just ended.
func (d *details) follow(now float64) {
	step := int(math.Ceil(now)) - 1
	if index, open := d.chart(); open {
		d.charts[index].chart.Draw(float64(step + 1))
	}
	if step == d.step {
		return
	}

	d.step = step
	d.following = true
	if step < 0 {
		d.steps.UnselectAll()
	} else {
		d.steps.Select(step)
	}
	d.following = false
}
