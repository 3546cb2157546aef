//go:build !nogui

package window

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
	"horocycle/render"
	"horocycle/render/camera"
)

const thumbWidth, thumbHeight = 256, 160

func fitted(width, height float32) *canvas.Image {
	img := &canvas.Image{FillMode: canvas.ImageFillContain}
	img.SetMinSize(fyne.NewSize(width, height))
	return img
}

// shelf is the cards of one subject, beneath its title.
type shelf struct {
	content *fyne.Container
	grid    *fyne.Container
	entries []figure.Entry // one for each card
}

func newShelf(subject string) *shelf {
	title := widget.NewLabel(subject)
	title.SizeName = theme.SizeNameSubHeadingText

	grid := container.NewGridWrap(fyne.NewSize(thumbWidth+12, thumbHeight+132))
	return &shelf{content: container.NewVBox(title, grid), grid: grid}
}

// filter shows the cards that a search finds, and reports whether there are any.
func (s *shelf) filter(search string) (found bool) {
	for k, entry := range s.entries {
		matches := entry.Matches(search)
		setVisible(s.grid.Objects[k], matches)
		found = found || matches
	}

	setVisible(s.content, found)
	return found
}

// showGallery offers the figures by subject. Their pictures are drawn while it is open.
func (u *ui) showGallery() {
	none := heading("No figure has all of these words.")
	none.Hide()

	page := container.NewVBox(none)
	scroll := container.NewVScroll(page)
	search := entryWith("")
	search.PlaceHolder = "Search: Ford, Hecke, sphere, Ponweiser 3.5, …"
	d := dialog.NewCustom("Gallery", "Close", container.NewBorder(search, nil, nil, nil, scroll), u.window)

	open := func(entry figure.Entry) {
		d.Hide()
		u.editor.Replace(entry.Document, "")
	}

	var shelves []*shelf
	var thumbnails []*canvas.Image
	for k, entry := range figure.Gallery() {
		if k == 0 || entry.Subject != figure.Gallery()[k-1].Subject {
			shelves = append(shelves, newShelf(entry.Subject))
			page.Add(shelves[len(shelves)-1].content)
		}

		thumbnail := fitted(thumbWidth, thumbHeight)
		thumbnails = append(thumbnails, thumbnail)

		s := shelves[len(shelves)-1]
		s.entries = append(s.entries, entry)
		s.grid.Add(galleryCard(entry.Figure, thumbnail, func() { open(entry) }))
	}

	// A grid knows its height only once it has been laid out, so the page is laid out twice.
	relayOut := func() {
		page.Refresh()
		page.Refresh()
		scroll.Refresh()
		scroll.ScrollToTop()
	}

	search.OnChanged = func(text string) {
		found := false
		for _, s := range shelves {
			found = s.filter(text) || found
		}

		setVisible(none, !found)
		relayOut()
	}

	search.OnSubmitted = func(text string) {
		first := slices.IndexFunc(figure.Gallery(), func(entry figure.Entry) bool { return entry.Matches(text) })
		if first >= 0 && strings.TrimSpace(text) != "" {
			open(figure.Gallery()[first])
		}
	}

	scale := float64(max(1, u.window.Canvas().Scale()))
	full := render.Options{Size: camera.Size{W: 2 * thumbWidth, H: 2 * thumbHeight}}
	options := full.Shrunk(camera.Size{W: int(thumbWidth * scale), H: int(thumbHeight * scale)})

	stopDrawing := u.editor.DrawGallery(options, func(index int, img image.Image) {
		thumbnails[index].Image = img
		thumbnails[index].Refresh()
	})
	d.SetOnClosed(stopDrawing)

	u.present(d, 0)
	d.Resize(u.window.Canvas().Size().SubtractWidthHeight(120, 40))
	relayOut()
	u.focus(search)
}

// galleryCard is a button that bears a figure's picture, title and credit.
func galleryCard(f figure.Figure, thumbnail *canvas.Image, tapped func()) fyne.CanvasObject {
	title := wrapped(f.Title)

	credit := wrapped(cmp.Or(f.Credit, "An example of our own"))
	credit.Importance = widget.LowImportance
	credit.SizeName = theme.SizeNameCaptionText

	texts := container.New(layout.NewCustomPaddedVBoxLayout(-1.5*theme.InnerPadding()), title, credit)
	face := container.NewBorder(thumbnail, nil, nil, nil, texts)
	button := &widget.Button{Importance: widget.LowImportance, OnTapped: tapped}
	return container.NewStack(button, container.NewPadded(face))
}
