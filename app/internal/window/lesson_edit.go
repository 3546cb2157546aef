//go:build !nogui

package window

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"horocycle/app/internal/figure"
)

// addPage puts the figure into the lesson after the present page, or starts a lesson with it.
func (l *lessonBar) addPage() {
	title, text := entryWith(l.ui.figure.Title), paragraphEntry("")
	title.OnSubmitted = l.ui.form("Add this figure as a page", "Add", func() (func(), error) {
		return func() {
			if p := l.ui.picture; !l.isOpen() && !l.ui.figure.View.IsFree() { // the text is about to take some of the picture's height
				if view, ok := p.view(); ok {
					if view.Width = view.Width.Times(max(1, pageShape*float64(p.size.H)/float64(p.size.W))); view.Check() == nil {
						l.ui.figure.SetCamera(view)
					}
				}
			}
			page, at := figure.Page{Figure: l.ui.figure, Text: text.Text}, min(l.page+1, len(l.lesson.Pages))
			page.Figure.Title, l.onPage = title.Text, true
			l.change(at, func(pages []figure.Page) []figure.Page { return slices.Insert(pages, at, page) })
		}, nil
	}, heading("Title"), title, heading("Text"), text)
	l.ui.focus(title)
}

// editPages captions, reorders, replaces and removes pages.
func (l *lessonBar) editPages() {
	name, title, text := entryWith(l.lesson.Title), entryWith(""), paragraphEntry("")
	chosen, following := l.page, false
	list := newList(func() int { return len(l.lesson.Pages) }, func() fyne.CanvasObject { return &widget.Label{Truncation: fyne.TextTruncateEllipsis} },
		func(k int, row fyne.CanvasObject) {
			if k < len(l.lesson.Pages) {
				row.(*widget.Label).SetText(fmt.Sprintf("%d. %s", k+1, l.lesson.Pages[k].Figure.Title))
			}
		})
	list.OnSelected = func(k int) {
		chosen, following = k, true
		title.SetText(l.lesson.Pages[k].Figure.Title)
		text.SetText(l.lesson.Pages[k].Text)
		following = false
	}
	var d dialog.Dialog
	// edit changes the pages, and then chooses one. The page that is shown keeps its number.
	edit := func(then int, change func(pages []figure.Page) []figure.Page) {
		if l.change(l.page, change); !l.isOpen() {
			d.Hide()
			return
		}
		list.UnselectAll()
		list.Refresh()
		list.Select(min(then, len(l.lesson.Pages)-1))
	}
	caption := func(string) {
		if !following {
			l.change(l.page, func(pages []figure.Page) []figure.Page {
				pages[chosen].Figure.Title, pages[chosen].Text = title.Text, text.Text
				return pages
			})
			list.Refresh()
		}
	}
	title.OnChanged, text.OnChanged, name.OnChanged = caption, caption, func(typed string) { l.lesson.Title = typed }
	move := func(by int) func() {
		return func() {
			if to := chosen + by; to >= 0 && to < len(l.lesson.Pages) {
				edit(to, func(pages []figure.Page) []figure.Page {
					pages[chosen], pages[to] = pages[to], pages[chosen]
					return pages
				})
			}
		}
	}
	buttons := container.NewHBox(
		widget.NewButtonWithIcon("", theme.MoveUpIcon(), move(-1)), widget.NewButtonWithIcon("", theme.MoveDownIcon(), move(1)),
		widget.NewButton("Take the present figure", func() {
			edit(chosen, func(pages []figure.Page) []figure.Page {
				pages[chosen].Figure = l.ui.figure
				pages[chosen].Figure.Title = title.Text
				return pages
			})
		}),
		widget.NewButtonWithIcon("Remove", theme.DeleteIcon(), func() {
			edit(chosen, func(pages []figure.Page) []figure.Page { return slices.Delete(pages, chosen, chosen+1) })
		}))
	d = dialog.NewCustom("The lesson's pages", "Close", container.NewBorder(nil, nil, column(240, list), nil,
		container.New(layout.NewFormLayout(), heading("Lesson"), name, heading("Page's title"), title, heading("Text"), text, heading(""), buttons)), l.ui.window)
	d.SetOnClosed(func() {
		if l.onPage && l.isOpen() && !timeless(l.lesson.Pages[chosen].Figure).Equal(timeless(l.ui.saved)) {
			l.enter(chosen)
		}
	})
	l.ui.present(d, 780)
	list.Select(chosen)
}
