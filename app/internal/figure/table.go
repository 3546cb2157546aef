package figure

import (
	"context"
	"encoding/csv"
	"io"
	"regexp"
	"strconv"

	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
)

// WriteTable writes the titles and all rows as plain CSV, for other programs.
func WriteTable(w io.Writer, table *topic.Table) error {
	return writeCSV(w, table, func(cell string) string { return cell })
}

// ExportTable writes a CSV file that a spreadsheet opens as it is meant.
func ExportTable(ctx context.Context, table *topic.Table, path string) error {
	return writeWhole(path, func(w io.Writer) error {
		// Without a byte-order mark Excel assumes a legacy code page.
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
		return writeCSV(cancellable{ctx, w}, table, keptAsText)
	})
}

var formulaOrDate = regexp.MustCompile(`^[-+=@]|^\d+[-/]\d+$`)

// keptAsText puts a space before a cell such as -T S or 1/2, which a spreadsheet would take for a
// formula or a date. Unlike the usual apostrophe, a space leaves the cell good input.
func keptAsText(cell string) string {
	if _, err := strconv.ParseFloat(cell, 64); err != nil && formulaOrDate.MatchString(cell) {
		return " " + cell
	}
	return cell
}

func writeCSV(w io.Writer, table *topic.Table, spell func(cell string) string) error {
	out := csv.NewWriter(w)
	cells := make([]string, len(table.Columns))
	for k, column := range table.Columns {
		cells[k] = column.Title
	}
	if err := out.Write(cells); err != nil {
		return err
	}

	for row := range table.Rows {
		for k, column := range table.Columns {
			cells[k] = spell(column.Cell(row).Format(write.Plain))
		}
		if err := out.Write(cells); err != nil {
			return err
		}
	}

	out.Flush()
	return out.Error()
}
