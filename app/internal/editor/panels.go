package editor

import (
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"horocycle/app/internal/figure"
)

const sheetHint = "Click a panel to open it. A change made here holds for all panels that do not override it."

// ShowsSheet reports whether the picture is a sheet of panels.
func (e *Editor) ShowsSheet() bool { return e.figure.IsSheet() }

// Sheet returns the whole figure, also while one of its panels is open.
func (e *Editor) Sheet() figure.Figure { return e.figure.Whole() }

// HasPanels reports whether the picture is a sheet, or one of its panels.
func (e *Editor) HasPanels() bool {
	_, isOpen := e.figure.OpenedPanel()
	return isOpen || e.ShowsSheet()
}

// OpenPanel shows one panel as a figure of its own. Edits then go to that panel.
func (e *Editor) OpenPanel(index int) {
	sheet := e.Sheet()
	if index < 0 || index >= len(sheet.AllPanels()) {
		return
	}

	opened, err := sheet.OpenPanel(index)
	if err != nil {
		e.SetStatus(err.Error())
		return
	}

	e.turnToPart(opened)
	e.SetStatus("")
}

// ClosePanel goes back from an open panel to its sheet.
func (e *Editor) ClosePanel() {
	index, isOpen := e.figure.OpenedPanel()
	if !isOpen {
		return
	}

	e.Pause()
	f := e.figure
	if f.ViewHasMoved() {
		f.View = e.panelView()
	}

	e.turnToPart(f.Whole())
	e.SetStatus("This is the whole sheet, with panel " + figure.PanelLetter(index) + " as you left it.")
}

// turnToPart shows another part of the same figure, which is no step to undo.
func (e *Editor) turnToPart(f figure.Figure) {
	e.Pause()
	e.stopGlide()
	e.history.endGesture()
	e.tools.points = nil
	e.dropMarkChanges()

	e.setFigure(f)
	e.lastOfTopic = nil
}

// panelView returns what the picture shows as a view that a panel of any shape and size shows whole.
func (e *Editor) panelView() figure.View {
	if view := e.figure.View; view.IsFree() || view.IsFramed() || isFlat(e.answer) {
		return view
	}
	if e.figure.ShowsWholeDisk() {
		view := e.figure.View
		return figure.View{Model: view.Model, Turn: view.Turn, Tilt: view.Tilt, Fit: true}
	}

	view := e.figure.View
	if edges := e.TypedEdges(); edges != (figure.Edges{}) {
		view.Center, view.Width, view.Edges = "", "", edges
	}
	return view
}

// TypedEdges returns the view's own edges, or else those of the picture. They are empty if it has none.
func (e *Editor) TypedEdges() figure.Edges {
	if edges := e.figure.View.Edges; edges != (figure.Edges{}) {
		return edges
	}

	view, ok := e.view()
	if !ok {
		return figure.Edges{}
	}
	return figure.EdgesOf(view, e.picture.size)
}

// editSheet changes the whole figure as one step to undo, unless the change is refused. It shows the sheet.
func (e *Editor) editSheet(g gesture, change func(sheet *figure.Figure) error) error {
	e.ClosePanel()

	sheet := e.figure
	if !sheet.IsSheet() {
		sheet.View = e.panelView()
	}
	if err := change(&sheet); err != nil {
		return err
	}

	e.Pause()
	e.stopGlide()
	e.Deselect()
	e.edit(g, func(f *figure.Figure) { *f = sheet })
	return nil
}

// MakePanelsOfTimes shows so many times of the steps, evenly from the start to the end, in place of any other panels.
func (e *Editor) MakePanelsOfTimes(count int) error {
	if count < 2 || count > figure.MostPanels {
		return fmt.Errorf("the number of times must be from 2 to the limit of %d", figure.MostPanels)
	}
	if e.answer == nil || e.answer.Steps == 0 {
		return figure.ErrStill
	}

	times := make([]float64, count)
	for k := range times {
		times[k] = math.Round(1000*float64(e.answer.Steps*k)/float64(count-1)) / 1000
	}

	// The steps are those of the figure that is shown, which may be an open panel.
	shown := e.figure.Alone()
	shown.View = e.panelView()

	return e.editSheet(single, func(sheet *figure.Figure) error {
		shown.Title, shown.Credit, shown.Size, shown.Layout = sheet.Title, sheet.Credit, sheet.Size, sheet.Layout
		shown.Layout.Times = times
		*sheet = shown
		return nil
	})
}

// CopyPanel adds a copy of a panel, and opens it to be changed. A figure without panels first becomes one.
func (e *Editor) CopyPanel(index int) error {
	err := e.editSheet(single, func(sheet *figure.Figure) error {
		panels := panelsOrSelf(*sheet)
		if len(panels) == figure.MostPanels {
			return figure.ErrManyPanels
		}

		copied := panels[max(0, min(index, len(panels)-1))]
		copied.Caption = ""
		sheet.SetPanels(append(panels, copied))
		return nil
	})
	if err == nil {
		e.OpenPanel(len(e.figure.Panels) - 1)
	}
	return err
}

func panelsOrSelf(f figure.Figure) []figure.Panel {
	if f.IsSheet() {
		return f.AllPanels()
	}
	return []figure.Panel{{}}
}

// AddPanels adds another figure as a panel. A figure without panels first becomes one.
func (e *Editor) AddPanels(added figure.Figure) error {
	return e.editSheet(single, func(sheet *figure.Figure) error {
		sheet.SetPanels(panelsOrSelf(*sheet))
		return sheet.AddPanels(added)
	})
}

// AddPanelsFrom is [Editor.AddPanels] for the figure in a file. It calls added once that is done.
func (e *Editor) AddPanelsFrom(path string, added func()) {
	e.readDocument(path, func(d figure.Document, err error) {
		switch {
		case err == nil && d.IsLesson():
			err = errors.New("this file is a lesson; save one of its pages as a figure, and add that")
		case err == nil:
			err = e.AddPanels(d.Figure)
		}

		if err != nil {
			e.display.Complain("Cannot add the figure", err)
			return
		}

		added()
	})
}

// editPanels changes the list of panels, if it has one with the index.
func (e *Editor) editPanels(g gesture, index int, change func([]figure.Panel) []figure.Panel) bool {
	if index < 0 || index >= len(e.Sheet().AllPanels()) {
		return false
	}

	return e.editSheet(g, func(sheet *figure.Figure) error {
		panels := change(sheet.AllPanels())
		if len(panels) > 0 {
			sheet.SetPanels(panels)
			return nil
		}

		// The last panel stays, as the figure.
		only, err := sheet.PanelFigure(sheet.AllPanels()[index])
		*sheet = only
		return err
	}) == nil
}

// CaptionPanel changes what stands beneath a panel, unless its formulas are refused.
func (e *Editor) CaptionPanel(index int, caption string) error {
	if err := figure.CheckCaption(caption); err != nil {
		return err
	}

	e.editPanels(typing, index, func(panels []figure.Panel) []figure.Panel {
		panels[index].Caption = caption
		return panels
	})
	return nil
}

// SwapPanels exchanges two panels, and reports whether there are such.
func (e *Editor) SwapPanels(a, b int) bool {
	return min(a, b) >= 0 && e.editPanels(single, max(a, b), func(panels []figure.Panel) []figure.Panel {
		panels[a], panels[b] = panels[b], panels[a]
		return panels
	})
}

// RemovePanel takes a panel off the sheet. The last one becomes a figure without panels.
func (e *Editor) RemovePanel(index int) {
	e.editPanels(single, index, func(panels []figure.Panel) []figure.Panel {
		return slices.Delete(panels, index, index+1)
	})
}

// SetLayout changes a key of the sheet's layout, such as "columns", unless its text is refused.
func (e *Editor) SetLayout(key, text string) error {
	if !e.HasPanels() {
		return nil
	}
	return e.editSheet(typing, func(sheet *figure.Figure) error { return sheet.Set("layout."+key, text) })
}

// panelAt returns the index of the panel at a position of the sheet, or -1.
func (e *Editor) panelAt(at complex128) int {
	if !e.ShowsSheet() {
		return -1
	}
	return slices.IndexFunc(e.picture.shown.Panels, image.Pt(int(real(at)), int(imag(at))).In)
}
