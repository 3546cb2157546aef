package forms

import (
	"cmp"
	"context"
	"slices"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/render/scene"
)

// tables works out a row only when it is shown, so that a long list costs nothing.
func (g classGroup) tables(listed int, chosen classChoice) []*topic.Table {
	tables := []*topic.Table{g.tableOfClasses("Classes", g.groupColumns(chosen), listed, chosen), g.genusTable()}
	if !g.isDefinite() {
		return tables
	}

	columns := []topic.Column{
		{Title: "form", Share: 0.36, Cell: g.form},
		{Title: "j", Share: 0.64, Cell: func(class int) write.Value { return jValue(g.Group, class, shortJDigits) }},
	}
	return append(tables, g.tableOfClasses("Values of j", columns, listed, chosen))
}

// hasLongForms reports whether the forms leave the table no room to show the coordinates.
func (g classGroup) hasLongForms() bool { return max(g.Discriminant(), -g.Discriminant()) > 10_000_000 }

func (g classGroup) groupColumns(chosen classChoice) []topic.Column {
	columns := []topic.Column{
		{Title: "form", Share: 0.46, Cell: g.form, Compare: cmp.Compare[int]},
		{
			Title: "order", Share: 0.2,
			Cell:    func(class int) write.Value { return write.Count(g.Order(class)) },
			Compare: func(a, b int) int { return cmp.Compare(g.Order(a), g.Order(b)) },
		},
		{
			Title: "coordinates", Share: 0.34, Cell: g.coordinates,
			Compare: func(a, b int) int { return slices.Compare(g.Coordinates(a), g.Coordinates(b)) },
		},
		{Title: "genus", Cell: func(class int) write.Value { return write.Count(g.Genus(class) + 1) }},
	}

	if g.hasLongForms() {
		columns[0].Share, columns[1].Share, columns[2].Share = 0.72, 0.28, 0
	}
	if g.isDefinite() {
		j := func(class int) write.Value { return jValue(g.Group, class, jDigits) }
		columns = append(columns, topic.Column{Title: "j", Cell: j})
	}

	if chosen.first != noClass { // the names take the place of the orders
		names := func(class int) write.Value { return write.Text(chosen.names(class)) }
		columns = append(columns, topic.Column{Title: "name", Share: columns[1].Share, Cell: names})
		columns[1].Share = 0
	}
	return columns
}

// tableOfClasses returns a table in which a click chooses a class, as it does in the picture.
func (g classGroup) tableOfClasses(title string, columns []topic.Column, listed int, chosen classChoice) *topic.Table {
	table := &topic.Table{
		Title:        title,
		Rows:         listed,
		Columns:      columns,
		Item:         func(class int) write.Value { return g.classRecord(class, g.isDefinite()) },
		RowAt:        g.picture.classAt,
		SharesClicks: true,
		Choose:       func(class int) topic.Texts { return g.choose(chosen, class) },
		Chosen:       noClass,
		Light: func(ctx context.Context, class int, _ topic.Moment) scene.Scene {
			return g.picture.light(ctx, class)
		},
	}
	if chosen.last() < listed {
		table.Chosen = chosen.last()
	}
	return table
}

func (g classGroup) genusTable() *topic.Table {
	title := "signs at " + write.ListOf(g.Characters(), wholeNumber).Format(write.Plain)

	return &topic.Table{
		Title:   "Genera",
		Rows:    g.Genera(),
		Columns: []topic.Column{{Title: title, Share: 1, Cell: g.signs}},
		Item:    g.genusRecord,
		Light: func(ctx context.Context, genus int, _ topic.Moment) scene.Scene {
			return g.picture.lightGenus(ctx, genus)
		},
	}
}
