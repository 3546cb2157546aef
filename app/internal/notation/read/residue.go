package read

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// PARI/GP prints an algebraic coefficient as Mod(polynomial, minimal polynomial). It is read at one root of the latter.

const (
	embeddingAdvice = "paste what gp's mfcoefs prints, without lift, or what its mfembed makes of that"

	mostFields     = 16 // in one formula
	greatestDegree = 200
	rootPrecision  = 2048 // bits
	residueDigits  = 40
)

var (
	residuePattern     = regexp.MustCompile(`\bMod\(([^(),]+),([^(),]+)\)`)
	residueTermPattern = regexp.MustCompile(`^([+-]?)(\d{1,150}(?:/\d{1,150})?)?(?:\*?([a-z]\d?)(?:\^(\d{1,3}))?)?`)
)

// rationalPolynomial has the coefficients that are not 0, by their powers.
type rationalPolynomial struct {
	variable     string // "" for a constant
	degree       int
	coefficients map[int]*big.Rat
}

// parseRationalPolynomial reads one as gp prints it, in a text without spaces.
func parseRationalPolynomial(text string) (p rationalPolynomial, ok bool) {
	p.coefficients = map[int]*big.Rat{}

	for rest := text; rest != ""; {
		match := residueTermPattern.FindStringSubmatch(rest)
		sign, size, variable := match[1], match[2], match[3]
		if size+variable == "" || sign == "" && rest != text {
			return p, false
		}
		rest = rest[len(match[0]):]

		power := 0
		if variable != "" {
			if p.variable != "" && p.variable != variable {
				return p, false
			}
			p.variable, power = variable, 1
		}
		if match[4] != "" {
			power, _ = strconv.Atoi(match[4])
		}
		if size == "" {
			size = "1"
		}

		c, isNumber := new(big.Rat).SetString(sign + size)
		if !isNumber || power > greatestDegree || p.coefficients[power] != nil {
			return p, false
		}
		if c.Sign() != 0 {
			p.coefficients[power], p.degree = c, max(p.degree, power)
		}
	}
	return p, text != ""
}

func (p rationalPolynomial) coefficient(power int) *big.Rat {
	if c := p.coefficients[power]; c != nil {
		return c
	}
	return new(big.Rat)
}

func longFloat() *big.Float { return new(big.Float).SetPrec(rootPrecision) }

// at returns the value and the derivative.
func (p rationalPolynomial) at(x *big.Float) (value, slope *big.Float) {
	value, slope = longFloat(), longFloat()
	for k := p.degree; k >= 0; k-- {
		slope.Mul(slope, x).Add(slope, value)
		value.Mul(value, x).Add(value, longFloat().SetRat(p.coefficient(k)))
	}
	return value, slope
}

// realRoot runs Newton's method from above all roots. Where they are all real, as they are for a newform with trivial
// character, that finds the greatest. It returns nil if it finds none.
func (p rationalPolynomial) realRoot() *big.Float {
	const settled = rootPrecision / 2 // bits of the last step, which the next would double

	bound := 1.0
	for k := range p.degree {
		ratio, _ := new(big.Rat).Quo(p.coefficient(k), p.coefficient(p.degree)).Float64()
		bound = max(bound, 2*math.Pow(math.Abs(ratio), 1/float64(p.degree-k)))
	}

	x := longFloat().SetFloat64(bound)
	for range 100 + 10*p.degree {
		value, slope := p.at(x)
		if slope.Sign() == 0 {
			return nil
		}

		step := value.Quo(value, slope)
		x.Sub(x, step)
		if step.Sign() == 0 || step.MantExp(nil) < x.MantExp(nil)-settled {
			return x
		}
	}
	return nil
}

// embedding writes a polynomial of lower degree than a modulus as a number, by putting one root of that in it.
type embedding struct {
	modulus rationalPolynomial
	root    string // as a note gives it
	number  func(rationalPolynomial) string
}

// newEmbedding returns nil if it finds no root.
func newEmbedding(text string) *embedding {
	modulus, ok := parseRationalPolynomial(text)
	switch {
	case !ok || modulus.degree == 0:
		return nil
	case modulus.degree == 2:
		return quadraticEmbedding(modulus)
	}

	root := modulus.realRoot()
	if root == nil {
		return nil
	}

	return &embedding{
		modulus: modulus,
		root:    fmt.Sprintf("%s… (to %d digits)", root.Text('g', 10), residueDigits),
		number: func(p rationalPolynomial) string {
			value, _ := p.at(root)
			return value.SetPrec(4*residueDigits).Text('e', residueDigits-1)
		},
	}
}

// quadraticEmbedding is exact. Its root is middle + √square.
func quadraticEmbedding(modulus rationalPolynomial) *embedding {
	middle := new(big.Rat).Quo(modulus.coefficient(1), modulus.coefficient(2))
	middle.Mul(middle, big.NewRat(-1, 2))

	square := new(big.Rat).Quo(modulus.coefficient(0), modulus.coefficient(2))
	square.Sub(new(big.Rat).Mul(middle, middle), square)

	// √(n/d) is √(nd)/d, and √(n/4) is √n/2.
	radicand, divisor := new(big.Int).Mul(square.Num(), square.Denom()), square.Denom()
	if root := new(big.Int).Sqrt(divisor); new(big.Int).Mul(root, root).Cmp(divisor) == 0 {
		radicand, divisor = square.Num(), root
	}

	surd := func(constant, multiple *big.Rat) string {
		a := new(big.Rat).Mul(multiple, middle)
		b := new(big.Rat).Quo(multiple, new(big.Rat).SetInt(divisor))

		text := fmt.Sprintf("%s+%s*sqrt(%s)", a.Add(a, constant).RatString(), b.RatString(), radicand)
		text = strings.NewReplacer("+-1*", "-", "+1*", "+", "+-", "-").Replace(text)
		return strings.TrimPrefix(strings.TrimPrefix(text, "0"), "+")
	}

	return &embedding{
		modulus: modulus,
		root:    surd(new(big.Rat), big.NewRat(1, 1)),
		number:  func(p rationalPolynomial) string { return surd(p.coefficient(0), p.coefficient(1)) },
	}
}

// embedResidues puts numbers in place of the input's residues. One that it cannot read stays, and is refused later.
func (s *source) embedResidues() {
	if !strings.Contains(s.input, "Mod(") {
		return
	}

	embeddings := map[string]*embedding{}
	s.input = residuePattern.ReplaceAllStringFunc(s.input, func(residue string) string {
		inside := strings.Join(strings.Fields(residue[len("Mod("):len(residue)-1]), "")
		lifted, modulus, _ := strings.Cut(inside, ",")

		e, isKnown := embeddings[modulus]
		if !isKnown && len(embeddings) < mostFields {
			e = newEmbedding(modulus)
			embeddings[modulus] = e
		}

		p, ok := parseRationalPolynomial(lifted)
		if !ok || e == nil || p.degree >= e.modulus.degree || p.degree > 0 && p.variable != e.modulus.variable {
			return residue
		}

		if !isKnown && e.modulus.degree > 1 {
			s.note("Each Mod(…) is read at the root %s = %s of its modulus. For a conjugate form, paste one list "+
				"from gp's mfembed.", e.modulus.variable, e.root)
		}
		if p.degree == 0 {
			return "(" + p.coefficient(0).RatString() + ")"
		}
		return "(" + e.number(p) + ")"
	})
}

// firstEmbedding returns the first of several series, as mfembed lists them, if the items are such.
func (p *parser) firstEmbedding(items []node) (series, bool) {
	for _, item := range items {
		if !isSeries(unwrap(item)) {
			return series{}, false
		}
	}
	if len(items) < 2 {
		return series{}, false
	}

	p.note("This is a list of %d series, as gp's mfembed gives one for each embedding. The first is taken.", len(items))
	return unwrap(items[0]).(series), true
}
