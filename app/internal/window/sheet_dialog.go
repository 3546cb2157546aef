//go:build !nogui

package window

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
)

// panelsDialog makes, captions, reorders and removes panels, with the sheet following behind it.
type panelsDialog struct {
	ui     *ui
	editor *editor.Editor
	dialog dialog.Dialog

	list         *rowList
	caption, gap *entry
	columns      *dropDown
	letters      *checkBox
	ofPanels     []fyne.Disableable // what has a use only once there are panels
	reason       reason

	panels    []figure.Panel
	chosen    int
	following bool
}

func (u *ui) editPanels() {
	e := u.editor
	chosen, _ := e.Figure().OpenedPanel()

	p := &panelsDialog{ui: u, editor: e, reason: newReason()}
	p.list = newList(
		func() int { return len(p.panels) },
		func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} },
		p.showRow)
	p.list.OnSelected = p.showPanel

	form := container.New(layout.NewFormLayout(), slices.Concat(p.makingRows(), p.panelRows(), p.layoutRows())...)
	content := container.NewBorder(nil, p.reason.Label, column(190, p.list), nil, form)
	p.dialog = dialog.NewCustom("Panels", "Close", content, u.window)

	u.present(p.dialog, 720)
	p.choose(chosen)
}

// makingRows are the ways to get panels.
func (p *panelsDialog) makingRows() []fyne.CanvasObject {
	e := p.editor

	count := entryWith("3")
	ofTimes := func() {
		n, err := strconv.Atoi(strings.TrimSpace(count.Text))
		if err != nil {
			p.reason.set(errors.New("the number of times must be a whole number"))
			return
		}
		p.finish(e.MakePanelsOfTimes(n), 0)
	}
	count.OnSubmitted = func(string) { ofTimes() }
	times := container.NewHBox(container.New(fixedWidth(56), count), widget.NewButton("Make a panel of each", ofTimes))

	copied := widget.NewButton("A copy, to change", func() {
		err := e.CopyPanel(p.chosen)
		p.reason.set(err)
		if err == nil {
			p.dialog.Hide()
		}
	})
	fromFile := widget.NewButton("A file…", func() {
		p.ui.askForFile(e.OpenRequest(), func(path string) {
			e.AddPanelsFrom(path, func() { p.finish(nil, figure.MostPanels) })
		})
	})

	sources := container.NewBorder(nil, nil, container.NewHBox(copied, fromFile), nil, p.galleryMenu())
	return []fyne.CanvasObject{
		heading("Times of the steps"), times,
		heading("Add a panel"), sources,
	}
}

func (p *panelsDialog) galleryMenu() *dropDown {
	var names []string
	for _, entry := range figure.Gallery() {
		names = append(names, entry.Name)
	}

	menu := newDropDown(names, nil)
	menu.PlaceHolder = "From the gallery"
	menu.OnChanged = func(string) {
		if index := menu.SelectedIndex(); index >= 0 {
			p.finish(p.editor.AddPanels(figure.Gallery()[index].Figure), figure.MostPanels)
			menu.ClearSelected()
		}
	}
	return menu
}

// panelRows are about the panel that is chosen in the list.
func (p *panelsDialog) panelRows() []fyne.CanvasObject {
	e := p.editor

	p.caption = entryWith("")
	p.caption.PlaceHolder = `Words, with formulas as in $\Gamma_0(11)$`
	p.caption.OnChanged = func(text string) {
		if !p.following {
			p.reason.set(e.CaptionPanel(p.chosen, text))
			p.panels = e.Sheet().AllPanels()
			p.list.Refresh()
		}
	}

	move := func(by int) {
		if e.SwapPanels(p.chosen, p.chosen+by) {
			p.choose(p.chosen + by)
		}
	}
	open := widget.NewButton("Open", func() {
		p.dialog.Hide()
		e.OpenPanel(p.chosen)
	})
	up := widget.NewButtonWithIcon("", theme.MoveUpIcon(), func() { move(-1) })
	down := widget.NewButtonWithIcon("", theme.MoveDownIcon(), func() { move(1) })
	remove := widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), func() {
		e.RemovePanel(p.chosen)
		p.choose(p.chosen)
	})

	p.ofPanels = append(p.ofPanels, p.caption, open, up, down, remove)
	return []fyne.CanvasObject{heading("Caption"), p.caption, heading(""), container.NewHBox(open, up, down, remove)}
}

func (p *panelsDialog) layoutRows() []fyne.CanvasObject {
	set := func(key, text string) {
		if !p.following {
			p.reason.set(p.editor.SetLayout(key, text))
		}
	}

	p.columns = newDropDown(nil, func(text string) { set("columns", text) })
	p.columns.PlaceHolder = "00" // which sets the menu's width
	p.letters = newCheckBox("Letters (a), (b), …", true, func(on bool) { set("letters", strconv.FormatBool(on)) })
	p.gap = entryWith("")
	p.gap.PlaceHolder = strconv.Itoa(figure.UsualGap) + "pt"
	p.gap.OnChanged = func(text string) { set("gap", text) }

	gap := container.New(fixedWidth(80), p.gap)

	p.ofPanels = append(p.ofPanels, p.columns, p.letters, p.gap)
	return []fyne.CanvasObject{
		heading("Columns"), container.NewHBox(p.columns, heading("Gap"), gap, p.letters),
	}
}

// finish shows why a change was refused, or else the panels that it left.
func (p *panelsDialog) finish(err error, chosen int) {
	p.reason.set(err)
	if err == nil {
		p.choose(chosen)
	}
}

// choose shows the sheet as it is now, and selects the panel that is nearest to an index.
func (p *panelsDialog) choose(index int) {
	sheet := p.editor.Sheet()
	p.panels = sheet.AllPanels()

	p.following = true
	p.columns.Options = nil
	for k := range p.panels {
		p.columns.Options = append(p.columns.Options, strconv.Itoa(k+1))
	}
	p.columns.Selected = strconv.Itoa(sheet.Columns())
	p.columns.Refresh()
	p.letters.SetChecked(!sheet.Layout.Unlettered)
	p.gap.SetText(sheet.Layout.Gap)
	p.caption.SetText("")
	p.following = false

	for _, control := range p.ofPanels {
		setEnabled(control, len(p.panels) > 0)
	}

	p.list.UnselectAll()
	p.list.Refresh()
	if len(p.panels) > 0 {
		p.list.Select(min(index, len(p.panels)-1))
	}
}

func (p *panelsDialog) showRow(k int, row fyne.CanvasObject) {
	if k < len(p.panels) {
		row.(*widget.Label).SetText(figure.PanelLetter(k) + " " + cmp.Or(p.panels[k].Caption, p.panels[k].Summary()))
	}
}

func (p *panelsDialog) showPanel(k int) {
	p.chosen = k

	p.following = true
	p.caption.SetText(p.panels[k].Caption)
	p.following = false
}
