//go:build !nogui

package window

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"horocycle/app/internal/figure"
	"horocycle/render"
)

// typeSizes are the sizes on offer, in points. The first stands for the usual one.
var typeSizes = []float64{0, 5, 6, 7, 8, 9, 10, 11, 12, 14, 17, 20, 25}

var pairingTitles = map[render.Pairings]string{
	render.UsualPairings:    "As suits the scheme",
	render.ColoredPairings:  "Colours",
	render.LetteredPairings: "Letters",
	render.ArrowedPairings:  "Arrowheads",
	render.NamedPairings:    "Generators' names",
}

func typeSizeTitle(size float64) string {
	if size == 0 {
		return "Default"
	}
	return fmt.Sprintf("%g pt", size)
}

// newTypeSizeMenu returns a menu of sizes, and a function that shows a size in it, even one that only a file offers.
func newTypeSizeMenu(choose func(size float64)) (menu *dropDown, show func(size float64)) {
	var titles []string
	for _, size := range typeSizes {
		titles = append(titles, typeSizeTitle(size))
	}

	menu = newDropDown(titles, func(title string) { choose(typeSizes[slices.Index(titles, title)]) })
	return menu, func(size float64) {
		if title := typeSizeTitle(size); menu.Selected != title {
			menu.Selected = title
			menu.Refresh()
		}
	}
}

// letteringRows returns the titles and the controls for the size of type, paired sides and the caption.
func (u *ui) letteringRows(shown *followers) []fyne.CanvasObject {
	size, showSize := newTypeSizeMenu(func(size float64) {
		u.editor.Edit(func(f *figure.Figure) { f.Style.FontSize = size })
	})

	ways := render.AllPairings()
	titles := titlesOf(ways, pairingTitles)
	pairings := newDropDown(titles, func(title string) {
		if !shown.following {
			u.editor.Edit(func(f *figure.Figure) { f.Style.Pairings = ways[slices.Index(titles, title)] })
		}
	})

	caption := newCheckBox("The step's word or form, at the top", false, func(on bool) {
		if !shown.following {
			u.editor.Edit(func(f *figure.Figure) { f.Captioned = on })
		}
	})

	shown.updates = append(shown.updates, func(f figure.Figure) {
		caption.SetChecked(f.Captioned)
		showSize(f.Style.FontSize)
		pairings.SetSelectedIndex(slices.Index(ways, f.Style.Pairings))
	})

	return []fyne.CanvasObject{heading("Type size"), size, heading("Pairings"), pairings, heading("Caption"), caption}
}
