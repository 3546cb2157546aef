package render

import (
	"image/color"
	"slices"
	"strings"

	"horocycle/render/internal/canvas"
	"horocycle/render/internal/path"
	"horocycle/render/typeset"
)

// Column is what stands beside a picture in a [Book]: lists, and then a plot. What there is no room for is cut short.
type Column struct {
	Lists []List
	Plot  *Plot // may be nil
}

// List is rows of cells in TeX, each row as long as the first. A long last cell runs on to further lines.
type List struct {
	Title  string
	Heads  []string // plain text; may be nil
	Labels []string // plain text before each row; may be nil
	Rows   [][]string
	Cut    bool // there are further rows
}

// Plot is a drawing that fills whatever part of a page it is given. It is opaque: only the package chart makes them.
type Plot canvas.Drawing

// A column is laid out in its own points, and then scaled to its page.
const (
	columnShare  = 0.4 // of the picture's width
	columnWidth  = 250.0
	columnMargin = 14.0
	columnRoom   = columnWidth - 2*columnMargin
	columnType   = 10.0
	cellGap      = 0.9 // in em, as are the next two
	rowGap       = 0.42
	listGap      = 1.0
	plotHeight   = 210.0
)

// setRow is a row's cells, each with the place at which it starts. Lengths are in em.
type setRow struct {
	cells           []typeset.Box
	lefts           []float64
	ascent, descent float64
	scale           float64 // below 1 if it had to shrink
	ruled           bool
}

func (r setRow) height() float64 { return (r.ascent + r.descent + rowGap) * r.scale * columnType }

func newSetRow(cells []typeset.Box, lefts []float64, scale float64) setRow {
	row := setRow{cells: cells, lefts: lefts, ascent: 0.75, descent: 0.25, scale: scale}
	for k, cell := range cells {
		row.ascent = max(row.ascent, cell.Ascent)
		row.descent = max(row.descent, cell.Descent)
		row.scale = min(row.scale, columnRoom/columnType/(lefts[k]+cell.Width))
	}
	return row
}

func lineOf(box typeset.Box) setRow { return newSetRow([]typeset.Box{box}, []float64{0}, 1) }

// boxes sets the heads, if there are any, and each row on one line.
func (l List) boxes() (rows [][]typeset.Box) {
	if l.Heads != nil {
		rows = append(rows, nil)
		for _, head := range l.Heads {
			rows[0] = append(rows[0], typeset.Text(head))
		}
	}

	for k, cells := range l.Rows {
		var row []typeset.Box
		if k < len(l.Labels) {
			row = append(row, typeset.Text(l.Labels[k]))
		}
		for _, cell := range cells {
			row = append(row, typeset.TeX(cell))
		}
		rows = append(rows, row)
	}
	return slices.DeleteFunc(rows, func(row []typeset.Box) bool { return len(row) == 0 })
}

// set lines the cells up in columns.
func (l List) set() (rows []setRow) {
	const leastLast = 9 // em, for the last column

	if l.Title != "" {
		rows = append(rows, lineOf(typeset.Text(l.Title)))
		rows[0].scale *= 1.15
	}

	boxes := l.boxes()
	lefts := []float64{0}
	for _, row := range boxes {
		for k, cell := range row[:len(row)-1] {
			if k+1 == len(lefts) {
				lefts = append(lefts, 0)
			}
			lefts[k+1] = max(lefts[k+1], cell.Width+cellGap)
		}
	}
	for k := 1; k < len(lefts); k++ {
		lefts[k] += lefts[k-1]
	}

	lastLeft, lastWidth := lefts[len(lefts)-1], 0.0
	for _, row := range boxes {
		lastWidth = max(lastWidth, row[len(row)-1].Width)
	}
	scale := min(1, columnRoom/columnType/(lastLeft+min(lastWidth, leastLast)))
	room := columnRoom/columnType/scale - lastLeft

	for k, row := range boxes {
		if last := &row[len(row)-1]; last.Width > room+0.01 && !last.Literal {
			*last = wrappedCell(last.Source, room)
		}

		set := newSetRow(row, lefts, scale)
		set.ruled = k == 0 && l.Heads != nil
		rows = append(rows, set)
	}
	return rows
}

// wrappedCell breaks a cell into lines. One that would crowd out the other rows, or shrink past reading, is cut down
// to its first terms, or else left out.
func wrappedCell(tex string, width float64) typeset.Box {
	const tallest, tallestOpening, mostShrinking = 8, 3, 2

	cell := typeset.Paragraph(tex, width)
	if cell.Height() <= tallest && cell.Width <= mostShrinking*width {
		return cell
	}

	cell = typeset.Text("(too long to print)")
	for _, end := range termEnds(tex) {
		opening := typeset.Paragraph(tex[:end]+`\ldots`, width)
		if opening.Check() != nil || opening.Height() > tallestOpening || opening.Width > mostShrinking*width {
			break
		}
		cell = opening
	}
	return cell
}

// termEnds returns the places after each sign or comma that parts the terms of a sum, or the items of a list.
func termEnds(tex string) (ends []int) {
	depth := 0
	for k := 0; k < len(tex); k++ {
		switch tex[k] {
		case '\\':
			k++
		case '{', '(':
			depth++
		case '}', ')':
			depth--
		case '+', '-', ',':
			if depth == 0 && strings.Trim(tex[:k], "[ ") != "" {
				ends = append(ends, k+1)
			}
		}
	}
	return ends
}

func heightOf(rows []setRow) (sum float64) {
	for _, row := range rows {
		sum += row.height()
	}
	return sum
}

// within returns the rows that fit a height, ending in dots if any are missing.
func (l List) within(rows []setRow, height float64) []setRow {
	if !l.Cut && heightOf(rows) <= height {
		return rows
	}

	dots := lineOf(typeset.TeX(`\ldots`))
	for len(rows) > 0 && heightOf(rows)+dots.height() > height {
		rows = rows[:len(rows)-1]
	}
	return append(slices.Clip(rows), dots)
}

// draw fills a column of a height. Each list leaves those after it what they need, or else an equal share.
func (c Column) draw(on *canvas.PDF, height float64, ink color.NRGBA) {
	top, bottom := columnMargin, height-columnMargin
	forPlot := 0.0
	if c.Plot != nil {
		forPlot = min(plotHeight, height/2)
	}

	set := make([][]setRow, len(c.Lists))
	for k, list := range c.Lists {
		set[k] = list.set()
	}

	for k, list := range c.Lists {
		room := bottom - forPlot - top
		share := room / float64(len(set)-k)
		for _, later := range set[k+1:] {
			room -= min(share, heightOf(later)) + listGap*columnType
		}

		for _, row := range list.within(set[k], room) {
			row.draw(on, top, ink)
			top += row.height()
		}
		top += listGap * columnType
	}

	if c.Plot != nil {
		on.Scaled(complex(columnMargin/2, min(top, bottom-forPlot)), 1, func() {
			canvas.Drawing(*c.Plot).Draw(on, columnWidth-columnMargin, forPlot)
		})
	}
}

func (r setRow) draw(on *canvas.PDF, top float64, ink color.NRGBA) {
	em := r.scale * columnType
	for k, cell := range r.cells {
		tone := ink
		if cell.Literal && len(r.cells) > 1 {
			tone = canvas.Tint(ink, 0.75)
		}
		on.Write(cell, complex(columnMargin+r.lefts[k]*em, top+r.ascent*em), em, tone)
	}

	if r.ruled {
		start := complex(columnMargin, top+r.height()-rowGap*em/2)
		on.Stroke(path.Line(start, start+columnRoom), canvas.Pen{Color: canvas.Tint(ink, 0.4), Width: 0.4})
	}
}
