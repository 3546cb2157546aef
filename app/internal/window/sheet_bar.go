//go:build !nogui

package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
)

// sheetBar stands above a figure with panels. It says what is shown, and leads back from a panel to the sheet.
type sheetBar struct {
	editor  *editor.Editor
	content *fyne.Container
	back    *widget.Button
	text    *widget.Label
}

func newSheetBar(u *ui) *sheetBar {
	b := &sheetBar{editor: u.editor, text: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	b.back = widget.NewButtonWithIcon("Back to the sheet", theme.GridIcon(), u.editor.ClosePanel)
	b.back.Importance = widget.HighImportance

	line := container.NewBorder(nil, nil, b.back, widget.NewButton("Panels…", u.editPanels), b.text)
	b.content = container.NewVBox(container.NewPadded(line), widget.NewSeparator())
	b.content.Hide()
	return b
}

// show reports whether the bar has changed.
func (b *sheetBar) show() bool {
	index, isOpen := b.editor.Figure().OpenedPanel()
	visible := isOpen || b.editor.ShowsSheet() && !b.editor.Presenting()

	text := "Click a panel to open it."
	if isOpen {
		text = "Your changes go to panel " + figure.PanelLetter(index) + "."
	}
	if visible == b.content.Visible() && (!visible || text == b.text.Text) {
		return false
	}

	b.text.SetText(text)
	setVisible(b.back, isOpen)
	setVisible(b.content, visible)
	return true
}
