package topic

import (
	"context"
	"slices"

	"horocycle/app/internal/notation/write"
	"horocycle/render/scene"
)

// Table is a list of like things, each of which has its part of the picture.
type Table struct {
	Title   string
	Fact    string // the key of the fact that lists the same things
	Rows    int
	Columns []Column
	Item    func(row int) write.Value // a row as it is copied

	// Light returns what is drawn over the picture to show a row's part of it. Only the screen draws that.
	// It is nil if the rows have no part in the picture.
	Light func(ctx context.Context, row int, now Moment) scene.Scene
	// RowAt returns the row whose part lies under the pointer. It may be nil.
	RowAt func(context.Context, Pointer) (row int, ok bool)

	SharesClicks bool // a click on a row's part goes to the topic too
	Plays        bool // choosing a row plays the step with its number

	// If only one row is drawn at a time, Choose returns the inputs that draw another.
	Choose func(row int) Texts
	Chosen int
}

// Column is one property of the things in a table.
type Column struct {
	Title   string
	Share   float32 // of the table's width; 0 for a column that is only exported
	Cell    func(row int) write.Value
	Compare func(a, b int) int // nil if the column has no order
}

// TableOf returns the table that lists the same things as a fact, or nil.
func (a *Answer) TableOf(f Fact) *Table {
	for _, t := range a.Tables {
		if t.Fact == f.Key && f.Key != "" {
			return t
		}
	}
	return nil
}

// Order returns the rows sorted by a column, or as they are for the column −1.
func (t *Table) Order(column int, descending bool) []int {
	rows := make([]int, t.Rows)
	for k := range rows {
		rows[k] = k
	}
	if column >= 0 {
		slices.SortStableFunc(rows, t.Columns[column].Compare)
	}
	if descending {
		slices.Reverse(rows)
	}
	return rows
}
