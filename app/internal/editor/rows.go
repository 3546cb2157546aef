package editor

import (
	"context"
	"slices"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/camera"
	"horocycle/render/scene"
)

// Row is a row of one of the answer's tables. Its zero value is none.
type Row struct {
	Table *topic.Table
	Index int
}

// rows says which rows light up their parts of the picture. It is no part of the figure, so no file can hold it.
type rows struct {
	open    *topic.Table // that the display shows; nil for none
	chosen  Row          // by a click
	pointed Row          // in its table or in the picture
}

// ChosenRow returns the row that was clicked, in its table or in the picture.
func (e *Editor) ChosenRow() Row { return e.rows.chosen }

// PointedRow returns the row that the pointer is on, in its table or in the picture.
func (e *Editor) PointedRow() Row { return e.rows.pointed }

// OpenTable says which table is in sight, if any. Pointing at the picture looks for a row of that one.
func (e *Editor) OpenTable(table *topic.Table) { e.rows.open = table }

// PointAtRow lights a row until another is pointed at, or none.
func (e *Editor) PointAtRow(row Row) { e.light(e.rows.chosen, row) }

// ChooseRow keeps a row lit, or puts it out if it was chosen before. Where one row is drawn at a time, it draws that.
func (e *Editor) ChooseRow(row Row) {
	switch {
	case !e.hasRow(row):
	case row.Table.Choose != nil:
		e.ask(question{inputs: row.Table.Choose(row.Index), gesture: choosing})
	case row == e.rows.chosen:
		e.light(Row{}, Row{})
	default:
		e.light(row, e.rows.pointed)
		if row.Table.Plays {
			e.PlayStep(row.Index)
		}
	}
}

// light drops a row that is not of the present answer.
func (e *Editor) light(chosen, pointed Row) {
	chosen, pointed = e.rowOrNone(chosen), e.rowOrNone(pointed)
	if chosen == e.rows.chosen && pointed == e.rows.pointed {
		return
	}

	e.rows.chosen = chosen
	e.rows.pointed = pointed
	e.display.Changed(RowsPart)
	e.redraw()
}

func (e *Editor) hasRow(row Row) bool {
	return slices.Contains(e.tables(), row.Table) && row.Index >= 0 && row.Index < row.Table.Rows
}

func (e *Editor) rowOrNone(row Row) Row {
	if !e.hasRow(row) {
		return Row{}
	}
	return row
}

// reviewRows forgets the rows of an answer that has gone.
func (e *Editor) reviewRows() {
	e.rows.chosen = e.rowOrNone(e.rows.chosen)
	e.rows.pointed = e.rowOrNone(e.rows.pointed)
}

// chooseLike chooses a row of the last answer again, if the same thing still stands in its place.
func (e *Editor) chooseLike(old Row) {
	if old.Table == nil {
		return
	}

	for _, table := range e.tables() {
		row := Row{Table: table, Index: old.Index}
		if table.Title == old.Table.Title && e.hasRow(row) && row.text() == old.text() {
			e.light(row, Row{})
		}
	}
}

func (r Row) text() string { return r.Table.Item(r.Index).Format(write.Display) }

func (e *Editor) tables() []*topic.Table {
	if e.answer == nil {
		return nil
	}
	return e.answer.Tables
}

// tablesOpenFirst returns the tables in the order in which a click tries them.
func (e *Editor) tablesOpenFirst() []*topic.Table {
	tables := slices.Clone(e.tables())
	if k := slices.Index(tables, e.rows.open); k > 0 {
		tables[0], tables[k] = tables[k], tables[0]
	}
	return tables
}

// tablesPointedAt returns the open table, unless the pointer is busy or the table is out of sight.
func (e *Editor) tablesPointedAt() []*topic.Table {
	if e.Presenting() || e.sight.held || !slices.Contains(e.tables(), e.rows.open) {
		return nil
	}
	return []*topic.Table{e.rows.open}
}

// rowAt returns the row of the first table that has one under the pointer.
func rowAt(ctx context.Context, tables []*topic.Table, p topic.Pointer) Row {
	for _, table := range tables {
		if table.RowAt == nil {
			continue
		}
		if index, ok := table.RowAt(ctx, p); ok && index < table.Rows {
			return Row{Table: table, Index: index}
		}
	}
	return Row{}
}

// litRow returns what the screen lights: the row that is pointed at, or else the chosen one.
func (e *Editor) litRow() Row {
	if e.rows.pointed.Table != nil {
		return e.rows.pointed
	}
	return e.rows.chosen
}

// withLight returns a scene with the row lit over it. The scene's own lists may be shared, and stay as they are.
func (r frameRequest) withLight(ctx context.Context, s scene.Scene, view camera.View) scene.Scene {
	if r.lit.Table == nil || r.lit.Table.Light == nil {
		return s
	}

	now := topic.Moment{Time: r.figure.Topic.Clock(r.answer), View: view, Size: r.options.Size}
	light := r.lit.Table.Light(ctx, r.lit.Index, now)

	s.Shapes = slices.Concat(s.Shapes, light.Shapes)
	s.Dots = slices.Concat(s.Dots, light.Dots)
	s.Labels = slices.Concat(s.Labels, light.Labels)
	return s
}
