//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// answerLayout shares the panel's height between the answer and the tabs beneath it, by what each needs.
type answerLayout struct{ panel *panel }

func (answerLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l answerLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	p, height := l.panel, size.Height
	if p.details.tabs.Visible() {
		height = p.upper.Content.MinSize().Height + theme.Padding()
		if room := max(0, size.Height-p.details.leastHeight(size.Height)); room < height {
			height = p.betweenFacts(room)
		}
	}

	p.upper.Resize(fyne.NewSize(size.Width, height))
	for _, lower := range objects[1:] {
		lower.Move(fyne.NewPos(0, height))
		lower.Resize(fyne.NewSize(size.Width, size.Height-height))
	}
}

// leastHeight returns what the tabs keep of a panel's height, however long the answer is.
func (d *details) leastHeight(panel float32) float32 {
	const tabsHeight, fewestRows, mostRows = 36, 2, 4

	least := max(110, min(215, panel-420)) // in a low window the answer comes first
	if len(d.tables) == 0 {
		return least
	}

	rows := fewestRows
	for _, view := range d.tables {
		rows = max(rows, min(mostRows, view.table.Rows))
	}
	return min(least, tabsHeight+float32(rows+1)*(titleHeight+theme.Padding()))
}

// betweenFacts lowers a height to the end of a fact, so that no line is cut, unless that would hide much of a long one.
func (p *panel) betweenFacts(height float32) float32 {
	const mostGivenUp = 48

	end := p.upper.Content.MinSize().Height
	for k := len(p.facts.rows) - 1; k >= 0 && end > height; k-- {
		end -= p.facts.content.Objects[k].MinSize().Height
	}

	if end > height || end < height-mostGivenUp {
		return height
	}
	return end
}
