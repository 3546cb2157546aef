//go:build !nogui

package window

import (
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/editor"
	"horocycle/app/internal/figure"
	"horocycle/app/internal/topics"
)

// The random run finds its controls by looking, so a new one is used without being named here.

// control is something that can be worked.
type control struct {
	kind   string // its place and its type
	object fyne.CanvasObject
}

var typedTexts = []string{
	"", "3", "12", "-23", "1/2", "i", "0.2+0.1i", "[2,1;1,1]", "[1,0,-3]", "1/0", "gamma(3)", "2mm",
	`\frac{1}{`, "50% λ",
}

// controlsIn lists the controls that are shown and enabled.
func controlsIn(place string, o fyne.CanvasObject) (found []control) {
	if o == nil || !o.Visible() {
		return nil
	}
	if d, ok := o.(fyne.Disableable); ok && d.Disabled() {
		return nil
	}

	kind := place + ": " + reflect.TypeOf(o).Elem().Name()
	var parts []fyne.CanvasObject

	switch o := o.(type) {
	case *fyne.Container:
		parts = o.Objects
	case *widget.PopUp:
		parts = append(parts, o.Content)
	case *rowList:
		found, parts = []control{{kind, o}}, test.WidgetRenderer(o).Objects()
	case *markCard, *container.Scroll, *widget.PopUpMenu, *widget.Menu:
		parts = test.WidgetRenderer(o.(fyne.Widget)).Objects()
	case *picture:
	case fyne.Widget:
		_, tappable := o.(fyne.Tappable)
		if tappable && !strings.HasSuffix(kind, "OverlayContainer") && !strings.HasSuffix(kind, "listItem") {
			return []control{{kind, o}}
		}
		parts = test.WidgetRenderer(o).Objects()
	}

	for _, part := range parts {
		found = append(found, controlsIn(place, part)...)
	}
	return found
}

// useOneOf works a control of a kind that is new, or half the time of one that has been used least, or else any.
func (u *user) useOneOf(controls []control) {
	if len(controls) == 0 {
		return
	}

	u.random.Shuffle(len(controls), reflect.Swapper(controls))
	c := slices.MinFunc(controls, func(a, b control) int { return u.used[a.kind] - u.used[b.kind] })
	if u.used[c.kind] > 0 && u.random.IntN(2) == 0 {
		c = controls[0]
	}
	u.watch(c.kind, func() { u.work(c.object) })
}

func (u *user) work(o fyne.CanvasObject) {
	at := &fyne.PointEvent{Position: fyne.NewPos(o.Size().Width*u.random.Float32(), o.Size().Height/2)}

	typeIn := func(e *widget.Entry) {
		text := anyOf(u, typedTexts)
		u.log = append(u.log, text)
		e.SetText(text)
		if e.OnSubmitted != nil && u.random.IntN(2) == 0 {
			e.OnSubmitted(text)
		}
	}

	switch o := o.(type) {
	case *entry:
		typeIn(&o.Entry)
	case *menuEntry:
		typeIn(&o.Entry)
	case *dropDown:
		if len(o.Options) > 0 {
			o.SetSelected(anyOf(u, o.Options))
			u.log = append(u.log, o.Selected)
		}
	case *checkBox:
		o.SetChecked(!o.Checked)
	case *rowList:
		o.Select(u.random.IntN(max(1, o.Length())))
	case *tableRow:
		o.MouseIn(&desktop.MouseEvent{PointEvent: *at})
		o.Tapped(at)
		o.MouseOut()
	case *widget.Button:
		u.log = append(u.log, o.Text)
		o.Tapped(at)
	default:
		if item := reflect.ValueOf(o).Elem().FieldByName("Item"); item.IsValid() { // Fyne's type for it is private
			u.closeOverlay()
			u.chooseItem(item.Interface().(*fyne.MenuItem))
		} else {
			o.(fyne.Tappable).Tapped(at)
		}
	}
}

// isSafe is false for what would end the run, or reach the clipboard of whoever runs the tests.
func isSafe(item *fyne.MenuItem) bool { return !item.IsQuit && item.Label != "Copy the picture" }

func (u *user) chooseItem(item *fyne.MenuItem) {
	u.log = append(u.log, item.Label)

	switch {
	case item.Disabled || !isSafe(item):
	case item.ChildMenu != nil && len(item.ChildMenu.Items) > 0:
		u.chooseItem(anyOf(u, item.ChildMenu.Items))
	case item.Action != nil:
		item.Action()
	}
}

// useWindow works a control in one of the window's parts.
func (u *user) useWindow() {
	places := map[string]fyne.CanvasObject{
		"top bar": u.controls.content, "panel": u.right, "play bar": u.transport.content, "mark": u.markCard,
		"camera": u.picture.buttons.column, "lesson bar": u.lessonBar.content, "sheet bar": u.sheetBar.content,
		"presenting": u.presentBar.content,
	}

	var controls []control
	for _, place := range slices.Sorted(maps.Keys(places)) {
		controls = append(controls, controlsIn(place, places[place])...)
	}
	u.useOneOf(controls)
}

// useMainMenu chooses an item that has been used least, and works the dialog that it opens.
func (u *user) useMainMenu() {
	u.editor.SetPresenting(false)

	var items []*fyne.MenuItem
	for _, menu := range u.window.MainMenu().Items {
		for _, item := range menu.Items {
			if isSafe(item) && !item.IsSeparator {
				u.used["menu: "+item.Label] += 0
				if !item.Disabled {
					items = append(items, item)
				}
			}
		}
	}

	u.random.Shuffle(len(items), reflect.Swapper(items))
	item := slices.MinFunc(items, func(a, b *fyne.MenuItem) int {
		return u.used["menu: "+a.Label] - u.used["menu: "+b.Label]
	})
	u.watch("menu: "+item.Label, func() { u.chooseItem(item) })
	u.useOverlays("dialog")
}

// useOverlays works the dialogs and the menus that are open for a while, and then closes them.
func (u *user) useOverlays(place string) {
	overlays := u.window.Canvas().Overlays()

	for range 8 {
		controls := controlsIn(place, overlays.Top())
		if slices.ContainsFunc(controls, isChoosersButton) {
			u.watch("chooser", u.nameAFile)
		} else {
			u.useOneOf(controls)
		}

		if overlays.Top() == nil {
			return
		}
		u.wait(2 * time.Millisecond)
	}

	for range 20 {
		if overlays.Top() == nil {
			return
		}
		u.closeOverlay()
	}
	u.fail("a dialog does not close")
}

func (u *user) closeOverlay() {
	overlays := u.window.Canvas().Overlays()
	top := overlays.Top()

	if popUp, ok := top.(*widget.PopUp); ok && len(u.dialogs) > 0 && popUp.Visible() {
		u.dialogs[len(u.dialogs)-1].Hide()
	} else if top != nil {
		top.Hide()
		overlays.Remove(top)
	}
}

func isChoosersButton(c control) bool {
	button, ok := c.object.(*widget.Button)
	return ok && button.Text == "Up"
}

// makeFiles gives the run a folder of its own, with two series in it.
func (u *user) makeFiles() {
	u.folder = u.TempDir()
	u.Chdir(u.folder)
	u.writeFile(filepath.Join(u.folder, "series.txt"), "q - 24*q^2 + 252*q^3 - 1472*q^4 + O(q^5)")
	u.writeFile(filepath.Join(u.folder, "broken.txt"), "[1, 2,")
}

// nameAFile is all that is done in the chooser, whose buttons could lead out of the run's folder.
func (u *user) nameAFile() {
	fields := inTopDialog[*entry](u)
	name := anyOf(u, []string{"a", "a", "a.toml", "series.txt", "broken.txt"})

	for _, field := range fields {
		if filepath.IsAbs(field.Text) {
			field.SetText(u.folder)
		} else {
			u.focus(field)
		}
	}
	u.submitText(name)
}

// runErrand goes where chance alone seldom leads, and works the controls there.
func (u *user) runErrand() {
	e := u.editor
	ask := func(name, key, text string) func() {
		return func() {
			next, _ := topics.Find(name)
			f := figure.Default()
			f.SetTopic(next)

			e.Load(figure.Document{Figure: f}, "")
			e.Submit(key, text)
			u.wait(30 * time.Millisecond)
		}
	}

	errands := map[string]func(){
		"topograph":   ask("form", "picture", "topograph"),
		"class group": ask("classgroup", "input", anyOf(u, []string{"-84", "229"})),
		"dessin":      ask("subgroup", "overlay", "dessin"),
		"t":           ask("eval", "function", "E4^3 - t E6^2"),
		"series":      func() { e.Drop(filepath.Join(u.folder, "series.txt")) },
		"marks": func() {
			e.ChooseTool(anyOf(u, e.OfferedTools()))
			for range 3 {
				u.picture.Tapped(new(u.place()))
				u.wait(20 * time.Millisecond)
				u.useOverlays("label")
			}

			e.ChooseTool(editor.NoTool)
			if count := len(e.Figure().Marks); count > 0 {
				e.SelectMark(u.random.IntN(count))
				u.markCard.look.toggle.OnTapped()
			}

			for range 6 {
				u.useOneOf(controlsIn("mark", u.markCard))
				u.wait(2 * time.Millisecond)
				u.useOverlays("dialog")
			}
		},
		"panels": func() {
			u.editPanels()
			u.useOverlays("panels")
		},
		"pages": func() {
			e.AddPage("A page", "with $z^2$")
			u.editPages()
			u.useOverlays("pages")
		},
	}

	e.SetPresenting(false)
	name := anyOf(u, slices.Sorted(maps.Keys(errands)))
	u.watch("errand: "+name, errands[name])

	for range 4 {
		u.notePicture()
		u.useWindow()
		u.wait(2 * time.Millisecond)
		u.useOverlays("dialog")
	}
}

// signs are lines of a figure's file that show what a run has reached.
var signs = []string{
	`"topograph"`, `"classgroup"`, `"dessin"`, "- t E6", "O(q^5)", "[[marks]]", "[[panels]]",
}

func (u *user) notePicture() {
	file := string(u.editor.Figure().Marshal())
	for _, sign := range signs {
		if strings.Contains(file, sign) && u.hasAnswer() {
			u.used[sign]++
		}
	}
}

// neededKinds must be met in a long run, so that it cannot pass by finding no controls.
var neededKinds = []string{
	"top bar: dropDown", "top bar: menuEntry", "panel: entry", "panel: dropDown", "panel: tableRow", "play bar: slider",
	"camera: hintedButton", "mark: entry", "mark: slider", "mark: checkBox", "mark: dropDown", "lesson bar: Button",
	"sheet bar: Button", "pages: entry", "pages: dropDown", "pages: rowList", "panels: entry", "panels: rowList",
	"right click: menuItem", "chooser",
}

// checkCoverage fails a long run that has left out a menu item, or something else that it must meet.
func (u *user) checkCoverage(doings []string) {
	const longRun = 2000

	u.Log(u.used)
	if *actions < longRun {
		return
	}

	kinds := slices.Concat(doings, signs, neededKinds, slices.Collect(maps.Keys(u.used)))
	slices.Sort(kinds)

	for _, kind := range slices.Compact(kinds) {
		if u.used[kind] == 0 {
			u.Errorf("the run never used or showed %s", kind)
		}
	}
}
