package canvas

import "horocycle/render/typeset"

// scriptPoints has the sizes of LaTeX's scripts, and of theirs, for each size of text.
var scriptPoints = map[float64][2]float64{
	5: {5, 5}, 7: {5, 5}, 8: {6, 5}, 9: {6, 5}, 10: {7, 5},
	12: {8, 6}, 14.4: {10, 7}, 17.28: {12, 10}, 20.74: {14.4, 12}, 24.88: {20.74, 17.28},
}

// digitEms has the width of a digit of Computer Modern by its points. Each small size has a wider design.
var digitEms = map[float64]float64{5: 0.681, 6: 0.611, 7: 0.569, 8: 0.531, 9: 0.514, 10: 0.5}

// digitWidth returns the points that a digit is wide.
func digitWidth(points float64) float64 {
	if points > 10 {
		return 0.49 * points
	}
	return points * digitEms[points]
}

// AsLaTeXSets returns a box, meant for type of so many points, with about the measures that it has in a TikZ picture.
// Its marks stay as they are.
func AsLaTeXSets(text typeset.Box, points float64) typeset.Box {
	if _, ok := text.LaTeX(); !ok || len(text.Marks) == 0 {
		return text
	}

	size := nearestFontSize(points).points
	theirs := [3]float64{size, scriptPoints[size][0], scriptPoints[size][1]}
	ours := [3]float64{10, 7, 5} // the designs that a box is set in, scaled

	var wider, taller float64
	for _, m := range text.Marks {
		level := 0
		if m.ScaleX == m.ScaleY && m.ScaleX < 0.6 {
			level = 2
		} else if m.ScaleX == m.ScaleY && m.ScaleX < 0.8 {
			level = 1
		}

		wider += digitWidth(theirs[level]) / digitWidth(ours[level])
		taller += theirs[level] / ours[level]
	}

	mean := 10 / points / float64(len(text.Marks))
	text.Width *= wider * mean
	text.Ascent *= taller * mean
	text.Descent *= taller * mean
	return text
}
