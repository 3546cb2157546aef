package write

import (
	"fmt"
	"strconv"
	"strings"

	"horocycle/algorithms/subgroup"
)

// FareySymbol is a subgroup's Farey symbol, cut after so many sides.
type FareySymbol struct {
	Symbol *subgroup.FareySymbol
	Limit  int
}

// Format implements [Value]. Sage is given what its own symbols return from fractions() and pairings().
func (f FareySymbol) Format(d Dialect) string {
	const shownSides, shownBytes = 40, 1600

	sides := f.Symbol.Sides()
	var cusps, labels []string
	size := 0
	for k, side := range sides[:min(len(sides), f.Limit)] {
		if d == Display && (k == shownSides || size > shownBytes) {
			break
		}

		cusps = append(cusps, Cusp{f.Symbol.Frame(k)}.Format(d))
		labels = append(labels, SideLabel(side).Format(d))
		size += len(cusps[k])
	}

	isWhole, first := len(labels) == len(sides), "-"+infinitySymbol.in(d)
	switch d {
	case JSON:
		return fmt.Sprintf(`{"cusps":[%s,%s],"labels":[%s]}`,
			Quote(first), strings.Join(cusps, ","), strings.Join(labels, ","))
	case GP:
		return fmt.Sprintf("[[%s, %s], [%s]]", first, strings.Join(cusps, ", "), strings.Join(labels, ", "))
	case Sage:
		finite := cusps[:min(len(cusps), len(sides)-1)]
		return fmt.Sprintf("[[%s], [%s]]", strings.Join(finite, ", "), strings.Join(labels, ", "))
	}

	opening, link, dots, closing := "{", " (%s) %s", " …", "}"
	if d.isTeX() {
		opening, link, dots, closing = `\{`, `\underbrace{\quad}_{%s}\allowbreak{%s}`, `\ \ldots`, `\}`
	}

	var text strings.Builder
	text.WriteString(opening + first)
	for k := range labels {
		fmt.Fprintf(&text, link, labels[k], cusps[k])
	}
	if !isWhole {
		text.WriteString(dots)
	}
	return text.String() + closing
}

// SideLabel is what stands under a side of a Farey symbol.
type SideLabel subgroup.FareySide

var sideSymbols = map[subgroup.SideKind]spelling{
	subgroup.Even: {plain: "∘", tex: `\circ`, gp: `"even"`, sage: "-2"},
	subgroup.Odd:  {plain: "•", tex: `\bullet`, gp: `"odd"`, sage: "-3"},
}

// Format implements [Value].
func (s SideLabel) Format(d Dialect) string {
	if s.Kind == subgroup.Free {
		return strconv.Itoa(s.Pair)
	}
	if d == Display { // in the size of an index the ring would pass for a speck
		return `{\textstyle` + sideSymbols[s.Kind].in(d) + "}"
	}
	return sideSymbols[s.Kind].in(d)
}

// CosetAction is the permutations of a subgroup's cosets by S and T. If there are more cosets than the limit, it is
// the images of the first few.
type CosetAction struct {
	Group *subgroup.Group
	Limit int
}

// Format implements [Value]. Plain text reads back as the group, and Sage is given the group itself.
func (a CosetAction) Format(d Dialect) string {
	count := min(a.Limit, a.Group.Index())
	s, t := make(subgroup.Permutation, count), make(subgroup.Permutation, count)
	for coset := range count {
		s[coset], t[coset] = a.Group.Invert(coset), a.Group.Translate(coset, 1)
	}

	isWhole := count == a.Group.Index()
	switch {
	case d == JSON:
		return Record{{Key: "S", Value: images(s)}, {Key: "T", Value: images(t)}}.Format(d)
	case d == GP:
		return fmt.Sprintf("[Vecsmall(%s), Vecsmall(%s)]", images(s).Format(d), images(t).Format(d))
	case !isWhole:
		return Definitions{{Key: "S", Value: images(s)}, {Key: "T", Value: images(t)}}.Format(d)
	case d == Sage && count == 1:
		return subgroup.SagePermutations{}.String()
	case d == Sage:
		return subgroup.SagePermutations{S2: s, L: t}.String()
	case d == Plain:
		return subgroup.Permutations{S: s, T: t}.String()
	case d == Display:
		return "S=" + shownCycles(s) + `\\T=` + shownCycles(t)
	}
	return "S=" + s.String() + `,\quad T=` + t.String()
}

func images(p subgroup.Permutation) List {
	return ListOf(p, func(image int) Value { return Count(image + 1) })
}

// shownCycles writes the first of some cycles, with places at which a line can break.
func shownCycles(p subgroup.Permutation) string {
	const shownBytes, shortCycle = 160, 16

	text := p.String()
	if len(text) > shownBytes {
		text = text[:strings.LastIndexAny(text[:shownBytes], ",)")+1] + `\ldots`
	}

	cycles := strings.SplitAfter(text, ")")
	for k, cycle := range cycles {
		if len(cycle) > shortCycle {
			cycles[k] = strings.ReplaceAll(cycle, ",", ", ")
		}
	}
	return strings.Join(cycles, " ")
}
