package figure

// openedPanel says which panel of which sheet a figure stands for.
type openedPanel struct {
	sheet Figure
	index int
	panel Figure // as it was opened
}

// OpenPanel returns the figure of one of the sheet's panels, which keeps the way back to the sheet.
func (f Figure) OpenPanel(index int) (Figure, error) {
	shown, err := f.PanelFigure(f.AllPanels()[index])
	shown.opened = &openedPanel{sheet: f, index: index, panel: shown}
	return shown, err
}

// OpenedPanel returns the index of the panel that the figure stands for, if it stands for one.
func (f Figure) OpenedPanel() (index int, ok bool) {
	if f.opened == nil {
		return 0, false
	}
	return f.opened.index, true
}

// AsOpened returns an open panel without the changes made to it, and whether the figure is one.
func (f Figure) AsOpened() (Figure, bool) {
	if f.opened == nil {
		return Figure{}, false
	}
	return f.opened.panel, true
}

// ViewHasMoved reports whether the figure is an open panel whose view has been changed.
func (f Figure) ViewHasMoved() bool { return f.opened != nil && f.View != f.opened.panel.View }

// Whole returns the sheet of an opened panel, with the changes made to that panel. Any other figure is whole already.
func (f Figure) Whole() Figure {
	if f.opened == nil {
		return f
	}

	sheet, index := f.opened.sheet, f.opened.index
	if f.opened.panel.Equal(f.Alone()) {
		return sheet
	}

	panels := sheet.AllPanels()
	caption := panels[index].Caption
	panels[index] = sheet.PanelOf(f)
	panels[index].Caption = caption
	sheet.SetPanels(panels)
	return sheet
}
