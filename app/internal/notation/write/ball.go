package write

import (
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"horocycle/algorithms/ball"
)

// Ball is an approximate complex number of any size, of which only the certain digits are written.
// A part that cannot be told from 0 is left out if the other outweighs it in all those digits.
type Ball struct {
	Z      ball.Complex
	Tens   *big.Int // the number is Z·10^Tens; nil for 0
	Digits int      // significant digits for people; programs get at least enough for a float64

	// Rough is for a ball that no precision would narrow. It gets every digit that is right to within a unit,
	// where otherwise six more are held back to make sure of the rounding.
	Rough bool
}

// Format implements [Value].
func (b Ball) Format(d Dialect) string {
	if d.forPrograms() {
		b.Digits = max(b.Digits, floatDigits)
	}
	if d == JSON {
		b.Digits = floatDigits
	}

	if b.Z.MayBeZero() && !b.Z.IsZero() {
		return b.nearZero(d)
	}

	text := complexDecimal(b.part(b.Z.Re), b.part(b.Z.Im), d)
	if d == Display {
		return longFraction.ReplaceAllStringFunc(text, inBlocks)
	}
	return text
}

var longFraction = regexp.MustCompile(`\d{25,}`)

// inBlocks parts a long run of digits so that lines can break in it, and leaves out the end of a very long one.
func inBlocks(digits string) string {
	const block, mostBlocks = 10, 20

	var blocks []string
	for piece := range slices.Chunk([]byte(digits), block) {
		if len(blocks) == mostBlocks {
			blocks = append(blocks, `\ldots `)
			break
		}
		blocks = append(blocks, string(piece))
	}
	return strings.Join(blocks, `\ `)
}

// certainDigits returns how many significant digits an accuracy in bits makes certain, but at least one.
func (b Ball) certainDigits(accuracy int) int {
	guard := ball.BitsFor(0)
	if b.Rough {
		guard = 1
	}
	return max(1, int(float64(accuracy-guard)*math.Log10(2)))
}

// part rounds a part to as many significant digits as are wanted and certain.
func (b Ball) part(x ball.Real) decimal {
	accuracy := x.Accuracy()
	isOutweighed := func() bool { return x.Exponent() < b.Z.Exponent()-int(float64(b.Digits)*math.Log2(10)) }
	if accuracy < ball.BitsFor(1) && isOutweighed() || x.Sign() == 0 {
		return decimal{}
	}
	return b.scaled(x, placesFor(x.Mid(), min(b.Digits, b.certainDigits(accuracy))))
}

// scaled rounds x to some places, and then multiplies it by the power of ten.
func (b Ball) scaled(x ball.Real, places int) decimal {
	const moderateBits = 30

	result := toPlaces(x.Mid(), places)
	switch {
	case b.Tens == nil:
		result.rounded = places < 0
	case b.Tens.BitLen() > moderateBits:
		result.tens = b.Tens
	default:
		result.exponent += int(b.Tens.Int64())
		result.rounded = places < int(b.Tens.Int64())
	}
	return result
}

// Radius writes a power of ten that is at least the size of any number in the ball.
func (b Ball) Radius(d Dialect) string {
	power := big.NewInt(int64(math.Ceil(float64(b.Z.Exponent()) * math.Log10(2))))
	if b.Tens != nil {
		power.Add(power, b.Tens)
	}
	return scientific("1", digits(power.String(), d), d)
}

func (b Ball) nearZero(d Dialect) string {
	switch {
	case d.forPrograms():
		return complexDecimal(decimal{}, decimal{}, d)
	case d.isTeX():
		return `0\ ` + Text("to within").Format(d) + `\ ` + b.Radius(d)
	}
	return "0 to within " + b.Radius(d)
}

// Places returns both parts as text, rounded at the last of the modulus's significant digits.
func (b Ball) Places() Value {
	parts := []Text{"0", "0"}
	if !b.Z.MayBeZero() {
		places := placesFor(b.Z.Norm().Sqrt().Mid(), min(b.Digits, b.certainDigits(b.Z.Accuracy())))
		parts = []Text{Text(b.scaled(b.Z.Re, places).format(Plain)), Text(b.scaled(b.Z.Im, places).format(Plain))}
	}
	return ListOf(parts, func(part Text) Value { return part })
}

// fitsFloat reports whether the number is 0, or of a size that a float64 can hold.
func (b Ball) fitsFloat() bool {
	const widest = 708 // as a natural logarithm

	if b.Z.MayBeZero() {
		return true
	}

	log := b.Z.Mid().Norm().LogAbs() / 2
	if b.Tens != nil {
		tens, _ := b.Tens.Float64()
		log += tens * math.Ln10
	}
	return math.Abs(log) <= widest
}

// RealBall is a [Ball] that is real. In JSON it is one number, or null above the range of floats.
type RealBall struct {
	X      ball.Real
	Digits int
	Rough  bool
}

// Format implements [Value].
func (r RealBall) Format(d Dialect) string {
	whole := Ball{Z: ball.Complex{Re: r.X}, Digits: r.Digits, Rough: r.Rough}
	if d != JSON {
		return whole.Format(d)
	}

	if math.IsInf(r.X.Mid().Float(), 0) {
		return "null"
	}
	whole.Digits = floatDigits
	return whole.part(r.X).format(d)
}
