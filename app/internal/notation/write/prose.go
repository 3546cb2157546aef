package write

import (
	"fmt"
	"slices"
	"strings"
)

// The characters that pdflatex, with its usual fonts, does not set as they stand.
var (
	textCommands = map[rune]string{
		'#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\^{}`, '~': `\~{}`, '"': `''`, '`': "{`}",
		'‘': "{`}", '’': "'", '“': "{``}", '”': "''", '–': "{--}", '—': "{---}", '…': `\dots{}`,
	}

	mathCommands = map[rune]string{
		'\\': `\backslash`, '{': `\{`, '}': `\}`, '$': `\$`, '<': "<", '>': ">", '|': "|",

		'−': "-", '±': `\pm`, '∓': `\mp`, '·': `\cdot`, '⋅': `\cdot`, '×': `\times`, '÷': `\div`, '√': `\surd`,
		'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`, '≡': `\equiv`, '≅': `\cong`, '∼': `\sim`,
		'∈': `\in`, '∉': `\notin`, '⊂': `\subset`, '⊆': `\subseteq`, '∩': `\cap`, '∪': `\cup`, '∘': `\circ`,
		'→': `\to`, '←': `\leftarrow`, '↦': `\mapsto`, '∞': `\infty`, '°': `^\circ`, '′': "'", '½': `\frac12`,
		'⟨': `\langle`, '⟩': `\rangle`, '⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`,
		'ℂ': `\mathbb{C}`, 'ℍ': `\mathbb{H}`, 'ℕ': `\mathbb{N}`,
		'ℚ': `\mathbb{Q}`, 'ℝ': `\mathbb{R}`, 'ℤ': `\mathbb{Z}`,

		'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`,
		'θ': `\theta`, 'ϑ': `\vartheta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`,
		'ξ': `\xi`, 'ο': "o", 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`,
		'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
		'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
		'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,

		'⁰': "^0", '¹': "^1", '²': "^2", '³': "^3", '⁴': "^4", '⁵': "^5", '⁶': "^6", '⁷': "^7", '⁸': "^8", '⁹': "^9",
		'⁺': "^+", '⁻': "^-", 'ⁿ': "^n", 'ᵏ': "^k", 'ᵗ': "^t",
		'₀': "_0", '₁': "_1", '₂': "_2", '₃': "_3", '₄': "_4", '₅': "_5", '₆': "_6", '₇': "_7", '₈': "_8", '₉': "_9",
		'₊': "_+", '₋': "_-", 'ₙ': "_n", 'ₖ': "_k",
	}
)

// accented are the letters beyond ASCII that LaTeX reads by itself, and makes from those fonts.
const accented = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßčćłőřšűžÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝČĆŁŐŘŠŰŽ"

// escaped writes characters for LaTeX's text mode. One that has no glyph is given by its code point.
func escaped(word []rune) string {
	var b strings.Builder
	for k, r := range word {
		switch {
		case textCommands[r] != "":
			b.WriteString(textCommands[r])
		case mathCommands[r] != "":
			b.WriteString("$" + mathCommands[r] + "$")
		case r == '-' && k > 0 && word[k-1] == '-': // two hyphens would join into a dash
			b.WriteString("{}-")
		case ' ' <= r && r <= '~' || strings.ContainsRune(accented, r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "[U+%04X]", r)
		}
	}
	return b.String()
}

// pieces returns a word for LaTeX's text mode, cut up if it might not fit on a line.
func pieces(word string) []string {
	const longestWord, pieceLength, codePointLength = 24, 4, len("[U+0000]")

	runes := []rune(word)
	whole := escaped(runes)
	if len(runes)+codePointLength*strings.Count(whole, "[U+") <= longestWord {
		return []string{whole}
	}

	var cut []string
	for piece := range slices.Chunk(runes, pieceLength) {
		cut = append(cut, escaped(piece))
	}
	return cut
}

// textInMath writes text for math mode, word by word so that lines can break.
func textInMath(text string) string {
	var words []string
	for word := range strings.FieldsSeq(text) {
		words = append(words, `\text{`+strings.Join(pieces(word), `}\text{`)+"}")
	}
	return strings.Join(words, `\ `)
}

// prose writes text as a paragraph of LaTeX.
func prose(text string) string {
	var out source
	for word := range strings.FieldsSeq(text) {
		for k, piece := range pieces(word) {
			switch {
			case k > 0:
				out.add(`\allowbreak{}`+piece, "%\n")
			case out.Len() > 0:
				out.add(" "+piece, "\n")
			default:
				out.add(piece, "")
			}
		}
	}
	return out.String()
}
