//go:build !nogui

package window

import (
	"image/color"

	"fyne.io/fyne/v2"

	"horocycle/app/internal/editor"
	"horocycle/render/scene"
)

// markColors can be seen on light and on dark paper. The first stands for the scheme's colour.
var markColors = []struct {
	name  string
	color color.NRGBA
}{
	{"Default", color.NRGBA{}},
	{"Red", color.NRGBA{R: 0xe0, G: 0x31, B: 0x31, A: 0xff}},
	{"Orange", color.NRGBA{R: 0xe8, G: 0x80, B: 0x0c, A: 0xff}},
	{"Green", color.NRGBA{R: 0x2b, G: 0x9a, B: 0x44, A: 0xff}},
	{"Blue", color.NRGBA{R: 0x1c, G: 0x7e, B: 0xd6, A: 0xff}},
	{"Pink", color.NRGBA{R: 0xe0, G: 0x45, B: 0x9b, A: 0xff}},
	{"Grey", color.NRGBA{R: 0x80, G: 0x86, B: 0x8e, A: 0xff}},
}

// TappedSecondary opens the menu of the mark under the pointer, or else one of the tools and the marks.
func (p *picture) TappedSecondary(event *fyne.PointEvent) {
	u := p.ui
	if u.editor.Presenting() {
		return
	}

	if u.editor.SelectAt(p.pixels(event.Position)) {
		u.popUp(u.selectedMarkItems(), event.AbsolutePosition)
	} else {
		u.popUp(append(u.drawingItems(), fyne.NewMenuItemSeparator(), u.copyPictureItem()), event.AbsolutePosition)
	}
}

func submenuItem(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

// markItems lists the marks, to select one.
func (u *ui) markItems() (items []*fyne.MenuItem) {
	selected, isSelected := u.editor.SelectedMark()

	for index, mark := range u.editor.Figure().Marks {
		item := fyne.NewMenuItem(mark.Name(), func() { u.editor.SelectMark(index) })
		item.Checked = isSelected && index == selected
		items = append(items, item)
	}
	return items
}

func (u *ui) drawingItems() (items []*fyne.MenuItem) {
	e := u.editor
	if e.Tool() != editor.NoTool {
		items = append(items, fyne.NewMenuItem("Stop drawing", func() { e.ChooseTool(editor.NoTool) }))
	}

	for _, tool := range e.OfferedTools() {
		if tool != editor.NoTool && tool != editor.Eraser {
			items = append(items, fyne.NewMenuItem("Draw a "+tool.String(), func() { e.ChooseTool(tool) }))
		}
	}

	if marks := u.markItems(); len(marks) > 0 {
		items = append(items, fyne.NewMenuItemSeparator(), submenuItem("Marks", marks))
	}
	return items
}

func (u *ui) selectedMarkItems() []*fyne.MenuItem {
	e := u.editor
	index, _ := e.SelectedMark()
	mark := e.Figure().Marks[index]

	var colors []*fyne.MenuItem
	for _, named := range markColors {
		item := fyne.NewMenuItem(named.name, func() { e.SetMarkColor(named.color) })
		item.Checked = named.color == mark.Color
		colors = append(colors, item)
	}
	colors = append(colors, fyne.NewMenuItem("Other…", u.pickMarkColor))

	items := []*fyne.MenuItem{
		fyne.NewMenuItem("Text…", func() { u.AskForLabel(mark, e.SetMarkText) }),
		submenuItem("Colour", colors),
	}
	if mark.Kind.HasLine() {
		isDashed := mark.Dash != scene.Solid
		dashed := fyne.NewMenuItem("Dashed", func() { e.SetMarkDashed(!isDashed) })
		dashed.Checked = isDashed
		items = append(items, dashed)
	}

	return append(items, fyne.NewMenuItemSeparator(), fyne.NewMenuItem("Delete", e.DeleteSelectedMark))
}

// pickMarkColor asks for any colour for the selected mark.
func (u *ui) pickMarkColor() {
	e := u.editor
	index, ok := e.SelectedMark()
	if !ok {
		return
	}

	u.askForColor("Colour of the mark", e.Figure().Marks[index].Ink(e.Figure().Style), e.SetMarkColor)
}
