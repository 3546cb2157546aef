package typeset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// symbolNames lists the commands of LaTeX and amssymb by class, each after its character.
// A character's first name is the one that is written for it.
var symbolNames = map[class]string{
	ordinary: `αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa
		λlambda μmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega
		ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
		∞infty ∂partial ∇nabla ℓell ℘wp ℜRe ℑIm ℵaleph ℏhbar ıimath ȷjmath ′prime ∅emptyset ∅varnothing
		∀forall ∃exists ∄nexists ¬neg ¬lnot ∠angle △triangle □square ■blacksquare ◊lozenge ⊤top ⊥bot √surd
		♭flat ♮natural ♯sharp ⋮vdots \backslash |vert ‖Vert ‖| ## %% && $$ __`,
	operator: `∑sum ∏prod ∐coprod ∫int ∮oint ⋃bigcup ⋂bigcap ⨆bigsqcup ⨁bigoplus ⨂bigotimes ⋁bigvee ⋀bigwedge`,
	binaryOperator: `±pm ∓mp ×times ÷div ⋅cdot ∗ast ⋆star ∘circ ∙bullet ∩cap ∪cup ⊔sqcup ⊓sqcap ∧wedge ∧land ∨vee ∨lor
		∖setminus ∖smallsetminus ⊕oplus ⊖ominus ⊗otimes ⊙odot ⋉ltimes ⋊rtimes ≀wr †dagger ‡ddagger ⋄diamond ⨿amalg
		◁triangleleft ▷triangleright`,
	relation: `≤le ≤leq ≥ge ≥geq ⩽leqslant ⩾geqslant ≠ne ≠neq ≪ll ≫gg ≡equiv ∼sim ≃simeq ≈approx ≅cong ≍asymp ∝propto
		≐doteq ≲lesssim ≳gtrsim ≁nsim ≇ncong ≺prec ≻succ ⪯preceq ⪰succeq ∈in ∉notin ∋ni ⊂subset ⊃supset ⊆subseteq
		⊇supseteq ⊊subsetneq ⊋supsetneq ⊈nsubseteq ⊴trianglelefteq ⊲vartriangleleft ∣mid ∤nmid ∥parallel ⟂perp
		⊢vdash ⊣dashv ⊨models →to →rightarrow ←leftarrow ←gets ↔leftrightarrow ↦mapsto ⇒Rightarrow ⇐Leftarrow
		⇔Leftrightarrow ⟶longrightarrow ⟵longleftarrow ⟷longleftrightarrow ⟼longmapsto ⟹Longrightarrow ⟹implies
		⟸Longleftarrow ⟺Longleftrightarrow ⟺iff ↑uparrow ↓downarrow ↕updownarrow ⇑Uparrow ⇓Downarrow ↗nearrow
		↘searrow ↙swarrow ↖nwarrow ↪hookrightarrow ↩hookleftarrow ↠twoheadrightarrow ⇝rightsquigarrow ⇝leadsto
		↷curvearrowright ↶curvearrowleft ↺circlearrowleft ↻circlearrowright ⇄rightleftarrows`,
	opening:     `{{ {lbrace [lbrack ⟨langle ⌊lfloor ⌈lceil |lvert ‖lVert`,
	closing:     `}} }rbrace ]rbrack ⟩rangle ⌋rfloor ⌉rceil |rvert ‖rVert`,
	punctuation: `:colon`,
	inner:       `…ldots …dots ⋯cdots ⋱ddots`,
}

// plainSymbols are typed as themselves.
var plainSymbols = map[class]string{
	ordinary: `./|@`, binaryOperator: `+-*`, relation: `=<>:`, opening: `([`, closing: `)]!?`, punctuation: `,;`,
}

// lookalikes maps what is typed to the character that is set.
var lookalikes = pairs("-−*∗·⋅•∙µμ∆Δ–−’′ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧXοo")

// delimiters are the characters that grow.
const delimiters = `()[]{}⟨⟩⌊⌋⌈⌉|‖/\`

// known is a symbol with its class.
type known struct {
	symbol
	class class
}

var symbolsByName, symbolsByRune = symbolTables()

func symbolTables() (map[string]known, map[rune]known) {
	byName, byRune := map[string]known{}, map[rune]known{}

	for c := range noAtom {
		for _, typed := range plainSymbols[c] {
			r := lookalike(typed)
			byRune[r] = known{symbol{r: r, command: string(typed)}, c}
		}
	}

	for c := range noAtom {
		for entry := range strings.FieldsSeq(symbolNames[c]) {
			r, length := utf8.DecodeRuneInString(entry)
			name := entry[length:]

			byName[name] = known{symbol{r: r, command: `\` + name, large: c == operator}, c}
			if _, ok := byRune[r]; !ok {
				byRune[r] = byName[name]
			}
		}
	}

	// These two change with what follows them in amsmath, or need a package more.
	byName["dots"], byName["leadsto"] = byName["ldots"], byName["rightsquigarrow"]
	return byName, byRune
}

func lookalike(r rune) rune {
	if like, ok := lookalikes[r]; ok {
		return like
	}
	return r
}

func isLatin(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }
func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isCapitalGreek(r rune) bool { return 'Α' <= r && r <= 'Ω' }

// symbolFor returns what a typed character means in mathematics.
func symbolFor(r rune) known {
	r = lookalike(r)
	if isLatin(r) || isDigit(r) {
		return known{symbol: symbol{r: r, command: string(r)}}
	}
	if found, ok := symbolsByRune[r]; ok {
		return found
	}
	return known{symbol: symbol{r: r}}
}

// alphabetCommands choose the alphabet of their argument.
var alphabetCommands = map[string]alphabet{
	"mathrm": upright, "mathit": italic, "mathbf": bold, "boldsymbol": boldItalic, "mathbb": blackboard,
	"mathcal": calligraphic, "mathfrak": fraktur, "mathsf": sansSerif, "mathtt": typewriter,
}

// synonyms are read as the command that needs no other package.
var synonyms = map[string]string{
	"mathscr": "mathcal", "bm": "boldsymbol", "Bbb": "mathbb", "Bold": "mathbb", "cfrac": "dfrac",
	"textrm": "text", "textnormal": "text", "textup": "text", "mbox": "text", "emph": "textit",
	">": ":", "thinspace": ",", "\n": " ", "\t": " ",
}

// dressed is a letter such as ℤ or 𝔭, which has its alphabet in it.
type dressed struct {
	command string
	r       rune
}

var dressedLetters = func() map[rune]dressed {
	table := map[rune]dressed{}
	for command, a := range alphabetCommands {
		for r := '0'; r <= 'z'; r++ {
			if code, ok := a.code(r); ok && a != upright && (a != boldItalic || isLatin(r)) {
				table[code] = dressed{command, r}
			}
		}
	}
	return table
}()

var classCommands = map[string]class{
	"mathord": ordinary, "mathop": operator, "mathbin": binaryOperator, "mathrel": relation,
	"mathopen": opening, "mathclose": closing, "mathpunct": punctuation, "mathinner": inner,
}

// accents gives each command's combining character.
var accents = map[string]rune{
	"grave": 0x300, "acute": 0x301, "hat": 0x302, "tilde": 0x303, "bar": 0x304, "breve": 0x306, "dot": 0x307,
	"ddot": 0x308, "mathring": 0x30a, "check": 0x30c, "vec": 0x20d7, "widehat": 0x302, "widetilde": 0x303,
}

// textAccents does so for those of text, such as \"o.
var textAccents = map[string]rune{
	"`": 0x300, "'": 0x301, "^": 0x302, "~": 0x303, "=": 0x304, "u": 0x306, ".": 0x307, `"`: 0x308, "r": 0x30a,
	"H": 0x30b, "v": 0x30c, "c": 0x327,
}

// textSymbols are the characters that have a command in text.
var textSymbols = map[string]rune{
	"textbackslash": '\\', "textasciitilde": '~', "textasciicircum": '^', "ldots": '…', "dots": '…', "ss": 'ß',
	"o": 'ø', "O": 'Ø', "l": 'ł', "L": 'Ł', "ae": 'æ', "oe": 'œ', "S": '§', "textendash": '–', "textemdash": '—',
}

var textFiles = map[string]file{"text": romanFile, "textit": italicFile, "textbf": boldFile}

const mu = 1.0 / 18 // TeX's mathematical unit, in em

var spaces = map[string]space{
	",": {`\,`, 3 * mu, true}, ":": {`\:`, 4 * mu, true}, ";": {`\;`, 5 * mu, true}, "!": {`\!`, -3 * mu, true},
	" ": {`\ `, 1.0 / 3, false}, "enspace": {`\enspace`, 0.5, false},
	"quad": {`\quad`, 1, false}, "qquad": {`\qquad`, 2, false},
}

var sizeCommands = map[string]size{
	"displaystyle": displaySize, "textstyle": textSize,
	"scriptstyle": scriptSize, "scriptscriptstyle": scriptScriptSize,
}

// operatorNames says of each whether it takes limits.
var operatorNames = func() map[string]bool {
	names := map[string]bool{}
	for name := range strings.FieldsSeq(`arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log
		sec sin sinh tan tanh`) {
		names[name] = false
	}
	for name := range strings.FieldsSeq(`det gcd inf lim liminf limsup max min Pr sup`) {
		names[name] = true
	}
	return names
}()

var bigHeights = map[string]float64{"big": 1.2, "Big": 1.8, "bigg": 2.4, "Bigg": 3}

// environments gives each kind of matrix its delimiters.
var environments = map[string][2]rune{
	"matrix": {}, "smallmatrix": {}, "pmatrix": {'(', ')'}, "bmatrix": {'[', ']'}, "Bmatrix": {'{', '}'},
	"vmatrix": {'|', '|'}, "Vmatrix": {'‖', '‖'},
}

// Characters such as ² and ₀, with what they raise or lower.
var (
	raised  = pairs("⁰0¹1²2³3⁴4⁵5⁶6⁷7⁸8⁹9⁺+⁻-⁼=⁽(⁾)ⁿnⁱi")
	lowered = pairs("₀0₁1₂2₃3₄4₅5₆6₇7₈8₉9₊+₋-₌=₍(₎)ₙnₖkₘmᵢiⱼj")
)
