package typeset

import "slices"

// The rules and their numbers are those of appendix G of Knuth's TeXbook, and the lengths are Computer Modern's, in em.
const (
	mathAxis      = 0.25 // the height of a minus sign
	xHeight       = 0.431
	ruleWidth     = 0.04
	scriptSpace   = 0.05 // after a script
	nullDelimiter = 0.12 // the width of one that is left out
)

type size uint8

const (
	displaySize size = iota
	textSize
	scriptSize
	scriptScriptSize
)

// style is a size, and whether something lies just above, so that superscripts stay low.
// A node is set in em of the whole label, so already at its style's scale.
type style struct {
	size    size
	cramped bool
}

func (s style) level() uint8   { return uint8(max(s.size, textSize) - textSize) }
func (s style) scale() float64 { return [...]float64{1, 0.7, 0.5}[s.level()] }

// unit is a mathematical unit. The fonts of scripts are wide for their size, and so are their units.
func (s style) unit() float64 { return mu * [...]float64{1, 0.8194, 0.7361}[s.level()] }

func (s style) script() style {
	return style{min(max(s.size+1, scriptSize), scriptScriptSize), s.cramped}
}

func (s style) cramp() style { return style{s.size, true} }

// bySize chooses one of four lengths.
func (s style) bySize(lengths ...float64) float64 { return lengths[s.size] }

// spacing has a row for the class on the left and a column for that on the right, in mathematical units.
// What is negative is left out in scripts.
var spacing = [noAtom][noAtom]float64{
	ordinary:       {0, 3, -4, -5, 0, 0, 0, -3},
	operator:       {3, 3, 0, -5, 0, 0, 0, -3},
	binaryOperator: {-4, -4, 0, 0, -4, 0, 0, -4},
	relation:       {-5, -5, 0, 0, -5, 0, 0, -5},
	opening:        {},
	closing:        {0, 3, -4, -5, 0, 0, 0, -3},
	punctuation:    {-3, -3, 0, -3, -3, -3, -3, -3},
	inner:          {-3, 3, -4, -5, -3, 0, -3, -3},
}

func (s style) between(left, right class) float64 {
	units := spacing[left][right]
	if s.size < scriptSize {
		return max(units, -units) * s.unit()
	}
	return max(units, 0) * s.unit()
}

// classes makes ordinary each binary operator that lacks an operand (rules 5 and 6).
func (l list) classes() []class {
	classes, last := make([]class, len(l)), -1
	for k, a := range l {
		classes[k] = a.class
		if a.class == noAtom {
			continue
		}

		afterOperand := last >= 0 && slices.Contains([]class{ordinary, closing, inner}, classes[last])
		if a.class == binaryOperator && !afterOperand {
			classes[k] = ordinary
		}

		endsOperand := a.class == relation || a.class == closing || a.class == punctuation
		if endsOperand && last >= 0 && classes[last] == binaryOperator {
			classes[last] = ordinary
		}
		last = k
	}

	if last >= 0 && classes[last] == binaryOperator {
		classes[last] = ordinary
	}
	return classes
}

// piece is an atom that has been set, with the space before it.
type piece struct {
	box   Box
	gap   float64
	class class
}

func (l list) pieces(s style) []piece {
	pieces, before := make([]piece, len(l)), noAtom
	for k, class := range l.classes() {
		if change, ok := l[k].nucleus.(styleChange); ok {
			s = style{size: change.size}
		}

		pieces[k] = piece{box: l[k].set(s), class: class}
		if class == noAtom {
			continue
		}

		if before != noAtom {
			pieces[k].gap = s.between(before, class)
		}
		if k > 0 {
			pieces[k].gap += s.scale() * mathKern(l[k-1], l[k])
		}
		before = class
	}
	return pieces
}

func (l list) set(s style) Box { return joined(l.pieces(s)) }

func joined(pieces []piece) (b Box) {
	for _, p := range pieces {
		b.Width += p.gap
		b.append(p.box)
	}
	return b
}

// beforeStop is how many mathematical units a comma or a full stop tucks in under an italic letter.
var beforeStop = map[rune]float64{
	'V': 3, 'W': 3, 'Y': 3, 'F': 2, 'P': 2, 'U': 2, 'J': 2,
	'C': 1, 'H': 1, 'K': 1, 'M': 1, 'N': 1, 'S': 1, 'T': 1, 'X': 1,
	'f': 1, 'j': 1, 'r': 1, 'δ': 1, 'ν': 1, 'σ': 1, 'τ': 1,
}

// mathKern is what is added between two neighbouring characters (rule 14).
func mathKern(left, right atom) float64 {
	first, isSymbol := left.nucleus.(symbol)
	second, bothAre := right.nucleus.(symbol)
	if !isSymbol || !bothAre || left.sup != nil || left.sub != nil {
		return 0
	}

	switch {
	case first.alphabet == italic && (second.r == ',' || second.r == '.'):
		return -beforeStop[first.r] * mu
	case first.alphabet != italic && first.alphabet == second.alphabet && isLatin(first.r) && isLatin(second.r):
		return -first.glyph(style{}).correction // within a word
	}
	return 0
}

// character returns the symbol that a node is, braces and alphabets apart.
func character(n node) (symbol, bool) {
	switch n := n.(type) {
	case symbol:
		return n, !n.large
	case wrapped:
		return character(n.body)
	case list:
		if len(n) == 1 && n[0].sup == nil && n[0].sub == nil {
			return character(n[0].nucleus)
		}
	}
	return symbol{}, false
}

// set puts the scripts on the nucleus (rule 18).
func (a atom) set(s style) Box {
	b := a.nucleus.set(s)
	if a.sup == nil && a.sub == nil {
		return b
	}

	sup, sub := a.sup.set(s.script()), a.sub.set(s.script().cramp())
	if _, isBrace := a.nucleus.(underbrace); isBrace || a.limits && s.size == displaySize {
		return withLimits(b, sup, sub)
	}

	// Scripts hang from a box, but have fixed places on a character, even one with an accent (rule 12).
	base := a.nucleus
	if over, ok := base.(accent); ok {
		base = over.body
	}

	up, down, slant := b.Ascent-0.247, b.Descent+0.05, 0.0
	if c, ok := character(base); ok {
		up, down, slant = 0, 0, c.glyph(s).correction*s.scale()
	} else if c, ok := base.(symbol); ok {
		slant = c.glyph(s).correction * s.scale()
	}

	up, down = s.scriptShifts(a, sup, sub, up, down)

	end := b.Width
	b.Width -= slant
	if a.sub != nil {
		b.place(sub, end-slant, down)
	}
	if a.sup != nil {
		b.place(sup, end, -up)
	}
	b.Width += scriptSpace
	return b
}

// scriptShifts raises the least shifts of an atom's scripts until these clear the baseline and each other.
func (s style) scriptShifts(a atom, sup, sub Box, up, down float64) (float64, float64) {
	x := xHeight * s.scale()
	if a.sup == nil {
		return 0, max(down, s.bySize(0.15, 0.15, 0.1, 0.1), sub.Ascent-0.8*x)
	}

	usual := s.bySize(0.413, 0.363, 0.302, 0.202)
	if s.cramped {
		usual = s.bySize(0.289, 0.289, 0.2, 0.148)
	}

	up = max(up, usual, sup.Descent+x/4)
	if a.sub == nil {
		return up, 0
	}

	down = max(down, s.bySize(0.247, 0.247, 0.2, 0.2))
	if lack := 4*ruleWidth - (up - sup.Descent - sub.Ascent + down); lack > 0 {
		lift := max(0, 0.8*x-(up-sup.Descent))
		up, down = up+lift, down+lack-lift
	}
	return up, down
}

// withLimits is rule 13a.
func withLimits(nucleus, above, below Box) Box {
	const margin = 0.1

	b := Box{Width: max(nucleus.Width, above.Width, below.Width)}
	b.centre(nucleus, 0)
	if len(above.Marks) > 0 {
		b.centre(above, -nucleus.Ascent-max(0.111+above.Descent, 0.2))
		b.Ascent += margin
	}
	if len(below.Marks) > 0 {
		b.centre(below, nucleus.Descent+max(0.167+below.Ascent, 0.6))
		b.Descent += margin
	}
	return b
}

func (c symbol) glyph(s style) *Glyph {
	f := face{file: mathFile, alphabet: c.alphabet, level: s.level()}
	if larger := (face{file: mathFile, size: 1}); c.large && s.size == displaySize && larger.has(c.r) {
		f = larger
	}
	return glyphFor(f, c.r)
}

func (c symbol) set(s style) Box {
	g := c.glyph(s)
	b := glyphBox(g, s.scale())

	switch {
	case c.large && s.size == displaySize: // TeX's have a margin above and below
		b.Ascent, b.Descent = b.Ascent+0.1, b.Descent+0.1
		return onAxis(b, s)
	case c.large:
		return onAxis(b, s)
	case c.command == `\colon`: // amsmath gives it 2 mu before, and 6 after with those of punctuation
		return b.padded(2*s.unit(), 3*s.unit())
	case c.command == `\iff` || c.command == `\implies`:
		return b.padded(5*s.unit(), 5*s.unit())
	case c.r == '…' || c.r == '⋯':
		return dots(c.r, s)
	}

	// TeX's signs are wider in scripts, as its letters are, but the font has only one shape for most of them.
	margin := 0.0
	if g.index == (face{file: g.face.file, alphabet: g.face.alphabet}).glyph(c.r).index {
		margin = b.Width * s.bySize(0, 0, 0.07, 0.17)
	}
	return b.padded(margin, margin+g.correction*s.scale())
}

// dots are three marks of punctuation, which are wider than the font's one character.
func dots(r rune, s style) Box {
	dot := atom{class: punctuation, nucleus: symbol{r: '.'}}
	if r == '⋯' {
		dot.nucleus = symbol{r: '⋅'}
	}
	return list{dot, dot, dot}.set(s)
}

func (g space) set(s style) Box {
	if g.shrinks {
		return Box{Width: g.width / mu * s.unit()}
	}
	return Box{Width: g.width}
}

func (blank) set(style) Box       { return Box{} }
func (styleChange) set(style) Box { return Box{} }

func (w wrapped) set(s style) Box { return w.body.set(s) }

func (o operatorName) set(s style) Box {
	if o.name == "bmod" { // it has 5 mu on each side, even in a script
		gap := 5*s.unit() - s.between(ordinary, binaryOperator)
		return operatorName{"mod"}.set(s).padded(gap, gap)
	}

	var word list
	for k, r := range o.name {
		if k == len("lim") && o.name[:k] == "lim" {
			word = append(word, atom{class: noAtom, nucleus: spaces[","]})
		}
		word = append(word, atom{nucleus: symbol{r: r}})
	}
	return word.set(s)
}

func (n negated) set(s style) Box {
	b, stroke := n.symbol.set(s), symbol{r: '/'}.set(s)
	b.Width = max(b.Width, stroke.Width)
	b.centre(stroke, 0)
	return b
}

func (t text) set(s style) (b Box) {
	for _, part := range t {
		b.append(part.set(s))
	}
	return b
}

func (i inline) set(s style) Box { return i.body.set(style{size: max(s.size, textSize)}) }

func (l letters) set(s style) (b Box) {
	f := face{file: l.file}
	if l.file == romanFile && s.level() > 0 {
		f = face{file: mathFile, level: s.level()}
	}

	var last *Glyph
	for _, part := range l.parts() {
		word, ok := part.(letters)
		if !ok {
			b.append(part.set(s))
			last = nil
			continue
		}

		for _, r := range word.text {
			g := glyphFor(f, r)
			if r == '√' { // Latin Modern's hangs below the baseline, for TeX to raise
				g = glyphFor(face{file: serifFile}, r)
			}

			if last != nil {
				b.Width += kern(last, g) * s.scale()
			}
			b.append(glyphBox(g, s.scale()))
			last = g
		}
	}
	return b
}

// parts takes out what a paper would set as mathematics, such as the ρ̄ and Γ₀ of plain text.
func (l letters) parts() (parts text) {
	runes := []rune(l.text)
	isScript := func(r rune) bool { return raised[r] != 0 || lowered[r] != 0 }
	isMath := func(r rune) bool {
		_, isDressed := dressedLetters[r]
		isSymbol := symbolFor(r).command != "" && !slices.Contains([]rune("–’…√"), r) || r == '″'
		return r > 0x7f && (isDressed || isScript(r) || r == '°' || isSymbol)
	}
	isAccented := func(k int) bool { return k+1 < len(runes) && accentCommand(runes[k+1]) != "" }

	start := 0
	for k := 0; k < len(runes); k++ {
		if !isMath(runes[k]) && !(isAccented(k) && isLatin(runes[k])) {
			continue
		}

		end := k + 1
		for isAccented(end-1) || end < len(runes) && isScript(runes[end]) {
			end++
		}

		p := parser{src: runes[k:end], alphabet: "mathrm"}
		formula := p.list()
		if slices.ContainsFunc(runes[k:end], func(r rune) bool { return isLatin(r) || isScript(r) }) {
			formula = list{{nucleus: wrapped{`\mathrm`, formula}}}
		}

		parts = append(parts, letters{string(runes[start:k]), l.file}, inline{formula})
		start, k = end, end-1
	}
	return append(parts, letters{string(runes[start:]), l.file})
}
