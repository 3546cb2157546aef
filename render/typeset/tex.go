package typeset

import (
	"errors"
	"math"
	"slices"
	"strings"
	"sync"
)

// TeX sets a formula as LaTeX would between dollars; or, if the source has dollars of its own, words with formulas
// among them. It knows the usual letters, alphabets, accents, signs, fractions, roots, brackets and matrices, and \\
// starts a line. What it cannot read it sets as well as it can, and [Box.Check] names.
// The marks are shared, and must not be changed.
func TeX(src string) Box {
	const longest, most = 200, 2000
	if len(src) > longest {
		return Paragraph(src, math.Inf(1))
	}

	recent.Lock()
	defer recent.Unlock()

	b, ok := recent.boxes[src]
	if !ok {
		if recent.boxes == nil || len(recent.boxes) == most {
			recent.boxes = map[string]Box{}
		}
		b = Paragraph(src, math.Inf(1))
		b.Marks = slices.Clip(b.Marks)
		recent.boxes[src] = b
	}
	return b
}

// recent keeps short formulas, since a picture's labels are much the same from frame to frame.
var recent struct {
	sync.Mutex
	boxes map[string]Box
}

// Text sets s as it stands, on one line.
func Text(s string) Box {
	b := new(parser).letters(s, romanFile).set(style{size: textSize}).line()
	b.Source, b.Literal = s, true
	return b
}

// Check returns an error that names the unknown commands, faults of syntax and missing glyphs in the box's source.
func (b Box) Check() error {
	if _, problems := b.parsed(); len(problems) > 0 {
		return errors.New(strings.Join(problems, "; "))
	}
	return nil
}

func (b Box) parsed() (label, []string) {
	if !b.Literal {
		return parse(b.Source)
	}

	var p parser
	words := text{p.letters(b.Source, romanFile)}
	return label{lines: []list{{{nucleus: words}}}, isText: true}, p.problems
}

// Paragraph is [TeX] with lines broken, at spaces, and if need be after operators,
// outside any group, so that they fit a width in em.
func Paragraph(src string, widthEm float64) Box {
	whole, _ := parse(src)

	var lines []Box
	for _, atoms := range whole.lines {
		lines = append(lines, broken(atoms.pieces(style{size: textSize}), widthEm)...)
	}

	page := lines[0].line()
	for _, line := range lines[1:] {
		page.below(line.line())
	}
	page.Source = src
	return page
}

// broken fills lines with phrases, which end at spaces; and with the terms of a phrase that is too wide.
func broken(pieces []piece, width float64) []Box {
	const widow = 0.6 // a lone i stays with its number

	lines := []Box{{}}
	for _, phrase := range cutAfter(pieces, noAtom) {
		words := [][]piece{phrase}
		if joined(phrase).Width > width {
			words = cutAfter(phrase, binaryOperator, relation)
		}

		for _, word := range words {
			b, line := joined(word), &lines[len(lines)-1]
			isSpace := len(b.Marks) == 0
			if !isSpace && line.Width > 0 && b.Width > widow && line.Width+b.Width > width {
				word[0].gap = 0
				lines = append(lines, joined(word))
			} else {
				line.append(b)
			}
		}
	}
	return lines
}

// cutAfter ends a part after each piece of some classes, unless punctuation follows.
func cutAfter(pieces []piece, classes ...class) (parts [][]piece) {
	start := 0
	for k, p := range pieces {
		isLast := k == len(pieces)-1
		if isLast || slices.Contains(classes, p.class) && pieces[k+1].class != punctuation {
			parts, start = append(parts, pieces[start:k+1]), k+1
		}
	}
	return parts
}
