package read

import "slices"

// How abs, re, im and conj are written without their names: |f| and \overline{f}.

const bar = "|"

// barSpellings is known only in formulas.
var barSpellings = vocabulary{}.add(symbolToken, bar+` ∣ \vert \lvert \rvert`)

func (v vocabulary) hasParts() bool { return v["abs"].kind == functionToken }

func (v vocabulary) hasSeries() bool { return v["O"].kind == expansionToken }

func isPartFunction(t token) bool {
	return t.kind == functionToken && slices.Contains([]string{"abs", "re", "im", "conj"}, t.text)
}

func endsOperand(t token) bool {
	return t.kind == numberToken || t.kind == nameToken || t.kind == formToken || t.kind == symbolToken && closes(t)
}

// pairBars rewrites |f| as abs(f). A bar closes if it follows an operand and one is open within the same brackets.
func (s *source) pairBars(tokens []token) ([]token, error) {
	var paired, open []token
	var last token
	mightNest := false // an earlier bar that closed could have opened

	for k, t := range tokens {
		inBars := len(open) > 0 && open[len(open)-1].is(bar)
		switch {
		case t.is(bar) && inBars && endsOperand(last):
			open = open[:len(open)-1]
			t.text = ")"

			next := tokens[k+1]
			mightNest = mightNest || next.kind != symbolToken || opens(next) || next.is("-")
		case t.is(bar):
			if mightNest && endsOperand(last) && !tokens[k-1].is(bar) {
				s.note("Bars are paired from the left, so |a|b|c| is abs(a)*b*abs(c). To nest them, write abs.")
				mightNest = false
			}

			open = append(open, t)
			paired = append(paired, token{kind: functionToken, text: "abs", offset: t.offset, gap: t.gap})
			t.text, t.gap = "(", noGap
		case opens(t):
			open = append(open, t)
		case closes(t) && inBars:
			return nil, refuseAt(s.input, open[len(open)-1].offset, `this "|" is never closed; write |f| or abs(f)`)
		case closes(t) && len(open) > 0:
			open = open[:len(open)-1]
		}

		paired = append(paired, t)
		last = t
	}
	return paired, nil
}

// conjugated returns what a line over an argument means in a formula.
func (p *parser) conjugated(at position, argument node) (node, error) {
	if p.sees("(") {
		return nil, p.fail(`this may be an argument or a factor; write \overline{\eta(2z)}, or put a * before it`)
	}
	return call{position: at, function: "conj", argument: argument}, nil
}
