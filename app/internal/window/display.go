//go:build !nogui

package window

import (
	"horocycle/app/internal/editor"
	"horocycle/render"
)

// Changed brings the widgets that show a part of the editor into line with it.
func (u *ui) Changed(part editor.Part) {
	switch part {
	case editor.FigurePart:
		u.showFigure()
	case editor.FieldsPart:
		u.panel.showFields()
	case editor.ErrorsPart:
		u.panel.showErrors()
	case editor.AnswerPart:
		u.panel.showAnswer()
		u.presentBar.showAnswer()
		u.enableItems()
	case editor.PlaybackPart:
		u.transport.show()
		u.panel.details.follow(u.editor.Time())
		u.panel.followSweep()
	case editor.FramePart:
		u.picture.raster.Refresh()
		u.picture.buttons.showLost(u.editor.LostHint())
		u.panel.followSweep()
	case editor.StatusPart:
		u.status.SetText(u.editor.Status())
	case editor.ToolPart:
		u.showTool()
	case editor.SelectionPart:
		u.markCard.show()
	case editor.RowsPart:
		u.panel.details.showRows()
	case editor.LessonPart:
		u.showLesson()
	case editor.PagePart:
		u.window.Canvas().Unfocus()
		u.showLesson()
	case editor.PresentingPart:
		u.showPresenting()
		u.presentBar.show()
		u.showLesson()
	case editor.RecentPart:
		u.showMenu()
	}
}

func (u *ui) showFigure() {
	u.showLook()
	u.markCard.show()
	u.picture.buttons.show(u.editor.CanGoBack(), u.editor.Presenting() || u.editor.ShowsSheet())
	u.lessonBar.showPlay()
	u.controls.show(u.editor.Figure())
	if u.style != nil && u.style.popUp.Visible() {
		u.style.show(u.editor.Figure())
	}
	u.panel.showApplicable()
	u.enableItems()

	sheetBarChanged := u.sheetBar.show()
	transportChanged := u.transport.offer()
	if sheetBarChanged || transportChanged {
		u.root.Refresh()
	}

	if title := u.editor.Title() + " – Horocycle"; title != u.window.Title() {
		u.window.SetTitle(title)
	}
}

func (u *ui) showLook() {
	wanted := look{dark: u.editor.Figure().Style.Scheme == render.Dark, large: u.editor.Presenting()}
	if wanted != u.look {
		u.look = wanted
		u.app.Settings().SetTheme(wanted)
	}
}

func (u *ui) showLesson() {
	u.lessonBar.show()
	setVisible(u.welcome, u.editor.Welcoming())
	u.enableItems()
	u.root.Refresh()
}
